package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.CoreBounds;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PublishedRanges;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The core numbers of an undirected graph that stays on disk. The plan owns an upper bound for each
 * vertex. Each round reads only the ranges in which a bound may fall, until there is none.
 */
final class CoreBoundsPlan extends PhasedPlan<int[]> {

  private final RangeReadableGraph graph;
  private final TaskSizes sizes;
  private final BitSet unsettled = new BitSet();
  private int rounds;

  CoreBoundsPlan(RangeReadableGraph graph, JobContext context, TaskSizes sizes) {
    super(context);
    this.graph = graph;
    this.sizes = sizes;
  }

  @Override
  protected Phase<int[]> phases() {
    return context
        .compute(() -> SlicedLoops.map(graph.vertexCount(), graph::outDegree))
        .then(
            bounds ->
                PublishedRanges.of(context, graph, sizes)
                    .then(ranges -> lowerAll(ranges, bounds))
                    .map(unused -> bounds));
  }

  private Phase<Boolean> lowerAll(PublishedRanges ranges, int[] bounds) {
    unsettled.set(0, ranges.inOrder().size());
    BlockId<int[]> starts =
        context.publish(ranges.inOrder().stream().mapToInt(RangeTask.Range::from).toArray());
    return Phase.repeatWhile(() -> !unsettled.isEmpty(), () -> runRound(ranges, bounds, starts));
  }

  /** The tasks read the bounds, so their results are applied only when all have ended. */
  private Phase<?> runRound(PublishedRanges ranges, int[] bounds, BlockId<int[]> starts) {
    context.progress("lowering bounds", rounds++, 0);
    BlockId<int[]> last = context.publish(bounds);
    Map<Integer, CoreBounds.Lowered> byFirstVertex = new HashMap<>();
    for (RangeTask.Range range : ranges.nextPass()) {
      if (unsettled.get(range.affinity().range())) {
        context.submit(
            new CoreBoundsTask(range, last, starts),
            lowered -> byFirstVertex.put(range.from(), lowered));
      }
    }
    return Phase.afterTasks()
        .onFinish(
            unused -> {
              context.release(last);
              unsettled.clear();
              byFirstVertex.forEach(
                  (first, lowered) -> {
                    System.arraycopy(lowered.bounds(), 0, bounds, first, lowered.bounds().length);
                    unsettled.or(BitSet.valueOf(lowered.unsettled()));
                  });
            });
  }
}
