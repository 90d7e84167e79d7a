package dev.troupe.actors.internal.algorithm.distance;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.actors.internal.task.Slicing;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.order.ClosenessOrder;
import dev.troupe.graph.internal.paths.BidirectionalGraph;

/** The distances from one sampled source, for {@link ClosenessOrder}. */
public record ClosenessSampleTask(BidirectionalGraph network, long seed, int index)
    implements LocalTask<long[]> {
  private record Unpruned(PrunedSearch search) {}

  @Override
  public Execution<long[]> start(Workspace workspace) {
    return Slicing.ofWork(
        network.stepsPerSearch(),
        () ->
            ClosenessOrder.sample(
                network, workspace.scratch(Unpruned.class, this::unpruned).search(), seed, index));
  }

  private Unpruned unpruned() {
    return new Unpruned(
        new PrunedSearch(network, new GrowingLabels(network), BitParallelLabels.NONE));
  }
}
