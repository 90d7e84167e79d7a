package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.closeness.ClosenessScores;
import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.ScaledArcs;
import dev.troupe.internal.Setting;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.task.BlockId;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Closeness: searches against the arcs from batches of targets, whose integer sums add up in any
 * order.
 */
public final class ClosenessPlan extends PhasedPlan<Scores> {
  private static final int TASKS_PER_WORKER = 32;

  private record Work(ScaledArcs reverse, int[] targets, DistanceSums sums) {}

  private final ClosenessSpec job;
  private final CsrGraph graph;

  public ClosenessPlan(ClosenessSpec job, JobContext context) {
    super(context);
    this.job = job;
    graph = job.graph();
  }

  @Override
  protected Phase<Scores> phases() {
    context.progress("closeness", 0, 0);
    int n = graph.vertexCount();
    return context
        .compute(
            () ->
                new Work(
                    ScaledArcs.positive(CsrGraph.of(graph.reversed()), job.hasLengths()),
                    job.sample().draw(n),
                    new DistanceSums(n)))
        .then(this::search)
        .then(
            work ->
                context.compute(
                    () ->
                        new ArrayScores(
                            graph,
                            ClosenessScores.of(
                                work.sums(), work.reverse().scale(), work.targets(), n))));
  }

  private Phase<Work> search(Work work) {
    int[] targets = work.targets();
    // On a small world, 64 searches together cost about as much as 8 alone.
    context.adviseIfLong(
        targets.length
            * ((long) graph.vertexCount() + graph.out().arcCount())
            * (job.hasLengths() ? 48 : 1)
            / 8,
        "closeness",
        Setting.CLOSENESS_SAMPLES.with(1000) + " gives an estimate far sooner");
    BlockId<ArcLengths> reverse = context.publishGraph(work.reverse().arcs());
    return context
        .runBatches(
            "closeness",
            Batches.inGroups(targets.length, Long.SIZE, TASKS_PER_WORKER * context.workers()),
            batch ->
                new DistanceSumsTask(
                    reverse,
                    Arrays.copyOfRange(targets, batch.from(), batch.to()),
                    IntStream.range(batch.from(), batch.to()).map(target -> 1).toArray()),
            work.sums()::add)
        .onFinish(unused -> context.release(reverse))
        .map(unused -> work);
  }
}
