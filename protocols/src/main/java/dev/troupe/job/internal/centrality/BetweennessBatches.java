package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.betweenness.BetweennessSums;
import dev.troupe.centrality.internal.betweenness.Subgraphs;
import dev.troupe.job.internal.plan.Batches;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import java.util.Arrays;
import java.util.List;

/**
 * The searches of a betweenness, in batches of sources. The batches depend on the graph alone,
 * because their sums are rounded.
 */
public record BetweennessBatches(BetweennessSums sums, List<Batches.Batch> batches) {
  private static final int MOST_BATCHES = 512;

  /** This reads the whole graph, so it belongs in a task. */
  public static BetweennessBatches of(BetweennessSums sums, TaskSizes sizes) {
    long[] costs = sums.subgraphs().costs();
    long each = Math.max(sizes.leastBetweennessCost(), Arrays.stream(costs).sum() / MOST_BATCHES);
    return new BetweennessBatches(sums, Batches.even(costs.length, source -> costs[source], each));
  }

  /** Runs the searches, and gives {@link BetweennessSums#betweenness}. */
  public Phase<double[]> run(JobContext context, String phase) {
    BlockId<Subgraphs> subgraphs = context.publishGraph(sums.subgraphs());
    return context
        .runBatches(
            phase,
            batches,
            batch -> new BetweennessTask(subgraphs, batch.from(), batch.to()),
            sums::add)
        .onFinish(unused -> context.release(subgraphs))
        .then(() -> context.compute(sums::betweenness));
  }

  public long cost() {
    return Batches.total(batches);
  }
}
