package dev.troupe.job.internal;

import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.SamPg;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Checks;
import dev.troupe.job.HubLabels;
import java.util.OptionalInt;

/**
 * The one kind of {@link HubLabels}.
 *
 * @param bitParallelRoots empty if their number is left to the graph's size
 */
public record LabelsSpec(
    CsrGraph graph,
    HubOrder order,
    boolean isWeighted,
    long seed,
    OptionalInt bitParallelRoots,
    SamPg.Tuning tuning)
    implements HubLabels {
  @Override
  public HubLabels order(HubOrder value) {
    return new LabelsSpec(graph, value, isWeighted, seed, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels weighted(boolean value) {
    return new LabelsSpec(graph, order, value, seed, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels seed(long value) {
    return new LabelsSpec(graph, order, isWeighted, value, bitParallelRoots, tuning);
  }

  @Override
  public HubLabels bitParallelRoots(int count) {
    Checks.require(
        count >= 0 && count % 8 == 0 && count <= 1024,
        "the bit-parallel roots must be a multiple of 8, from 0 to 1024");
    return new LabelsSpec(graph, order, isWeighted, seed, OptionalInt.of(count), tuning);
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

  private HubLabels tuned(int trees, int treesPerStep, int maxTrees, int counters) {
    return new LabelsSpec(
        graph,
        order,
        isWeighted,
        seed,
        bitParallelRoots,
        new SamPg.Tuning(trees, treesPerStep, maxTrees, counters));
  }
}
