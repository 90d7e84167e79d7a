package dev.troupe.job.internal.motif;

import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Centrality;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.motif.internal.ClusteringCounter;
import dev.troupe.motif.internal.RankedGraph;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The job of {@link Centrality#clustering}. */
public record ClusteringSpec(CsrGraph graph) implements PlannedJob<Scores> {
  /** Counts the triangles whose lowest vertex is in a range. */
  public record CountTask(BlockId<RankedGraph> graph, int from, int to) implements Task<long[]> {
    @Override
    public long[] run(Workspace workspace) {
      return workspace
          .kernel(graph, ClusteringCounter.class, ClusteringCounter::new)
          .count(from, to);
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(graph);
    }
  }

  private record Work(RankedGraph graph, List<Batches.Batch> batches, long[] counts) {}

  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 48, 24).andPerWorker(24, 0);
  }

  @Override
  public Plan<Scores> plan(JobContext context, TaskSizes sizes) {
    return new PhasedPlan<>(context) {
      @Override
      protected Phase<Scores> phases() {
        context.progress("ordering", 0, 0);
        int workers = context.workers();
        return context
            .compute(() -> prepare(workers, sizes))
            .then(
                work ->
                    count(work, context)
                        .then(
                            () ->
                                context.compute(
                                    () ->
                                        new ArrayScores(
                                            graph,
                                            ClusteringCounter.scores(
                                                graph, work.graph(), work.counts())))));
      }
    };
  }

  private Work prepare(int workers, TaskSizes sizes) {
    RankedGraph ranked = RankedGraph.of(graph, false);
    IntToLongFunction cost =
        v -> (long) Math.pow(2.0 + ranked.edges().offsets()[v + 1] - ranked.firstHigher()[v], 2);
    return new Work(
        ranked,
        Batches.coarse(
            ranked.vertexCount(), cost, workers, sizes.searchSteps() / 16, Long.MAX_VALUE),
        new long[ranked.vertexCount()]);
  }

  private static Phase<?> count(Work work, JobContext context) {
    BlockId<RankedGraph> block = context.publishGraph(work.graph());
    return context
        .runEachBatch(
            "counting triangles",
            work.batches(),
            batch -> new CountTask(block, batch.from(), batch.to()),
            (batch, counts) ->
                IntStream.range(0, counts.length)
                    .forEach(i -> work.counts()[batch.from() + i] += counts[i]))
        .onFinish(unused -> context.release(block));
  }
}
