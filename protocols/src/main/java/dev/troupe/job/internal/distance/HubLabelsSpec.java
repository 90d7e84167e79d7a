package dev.troupe.job.internal.distance;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.HubLabels;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import java.util.OptionalInt;

/**
 * The implementation of {@link HubLabels}.
 *
 * @param bitParallelRoots empty if their number is to be chosen from the size of the graph
 */
public record HubLabelsSpec(
    CsrGraph graph,
    HubOrder order,
    boolean isWeighted,
    long seed,
    OptionalInt bitParallelRoots,
    SamPgOrder.Tuning tuning)
    implements HubLabels, PlannedJob<DistanceIndex> {
  @Override
  public HubLabels order(HubOrder value) {
    return new HubLabelsSpec(graph, value, isWeighted, seed, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels weighted(boolean value) {
    return new HubLabelsSpec(graph, order, value, seed, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels seed(long value) {
    return new HubLabelsSpec(graph, order, isWeighted, value, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels bitParallelRoots(int count) {
    InputChecks.require(
        count >= 0 && count % 8 == 0 && count <= 1024,
        "the bit-parallel roots must be a multiple of 8, from 0 to 1024");
    return new HubLabelsSpec(graph, order, isWeighted, seed, OptionalInt.of(count), tuning);
  }

  @Override
  public HubLabels trees(int count) {
    return tuned(count, tuning.treesPerStep(), tuning.maxTrees(), tuning.counters());
  }

  @Override
  public HubLabels treesPerStep(int count) {
    return tuned(tuning.trees(), count, tuning.maxTrees(), tuning.counters());
  }

  @Override
  public HubLabels maxTrees(int count) {
    return tuned(tuning.trees(), tuning.treesPerStep(), count, tuning.counters());
  }

  @Override
  public HubLabels counters(int count) {
    return tuned(tuning.trees(), tuning.treesPerStep(), tuning.maxTrees(), count);
  }

  /**
   * Returns the memory that the build needs at the start. The plan asks for more when it has chosen
   * the hub order, and as the labels grow.
   */
  @Override
  public MemoryNeed memory() {
    return MemoryNeed.of(graph, 256, 48).andPerWorker(64, 0);
  }

  @Override
  public Plan<DistanceIndex> plan(JobContext context, TaskSizes sizes) {
    return new HubLabelsPlan(this, context);
  }

  private HubLabels tuned(int trees, int treesPerStep, int maxTrees, int counters) {
    return new HubLabelsSpec(
        graph,
        order,
        isWeighted,
        seed,
        bitParallelRoots,
        new SamPgOrder.Tuning(trees, treesPerStep, maxTrees, counters));
  }
}
