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
public record ClosenessSampleTask(BidirectionalGraph graph, long seed, int index)
    implements LocalTask<long[]> {
  private record Unpruned(PrunedSearch search) {}

  @Override
  public Execution<long[]> start(Workspace workspace) {
    return Slicing.ofWork(
        graph.stepsPerSearch(),
        () ->
            ClosenessOrder.sample(
                graph, workspace.scratch(Unpruned.class, this::unpruned).search(), seed, index));
  }

  private Unpruned unpruned() {
    return new Unpruned(new PrunedSearch(graph, new GrowingLabels(graph), BitParallelLabels.NONE));
  }
}
