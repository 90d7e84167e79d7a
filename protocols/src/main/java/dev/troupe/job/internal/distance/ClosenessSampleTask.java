package dev.troupe.job.internal.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.order.ClosenessOrder;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Workspace;

/** The distances from one sampled source, for {@link ClosenessOrder}. */
public record ClosenessSampleTask(BidirectionalGraph graph, long seed, int index)
    implements LocalTask<long[]> {
  private record Unpruned(PrunedSearch search) {}

  @Override
  public long[] run(Workspace workspace) {
    return ClosenessOrder.sample(
        graph, workspace.scratch(Unpruned.class, this::unpruned).search(), seed, index);
  }

  @Override
  public long steps() {
    return graph.stepsPerSearch();
  }

  private Unpruned unpruned() {
    return new Unpruned(new PrunedSearch(graph, new GrowingLabels(graph), BitParallelLabels.NONE));
  }
}
