package dev.troupe.actors.internal.algorithm.centrality;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.centrality.internal.betweenness.BrandesBetweenness;
import dev.troupe.centrality.internal.closeness.DistanceSumSearch;
import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.protocol.internal.task.centrality.BetweennessTask;
import dev.troupe.protocol.internal.task.centrality.DistanceSumsTask;

/** What a worker does for a batch of betweenness or of distance sums. */
public final class CentralityWorker {
  private CentralityWorker() {}

  public static Execution<BrandesBetweenness.PartialSums> betweenness(
      BetweennessTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.subgraphs(),
        BrandesBetweenness.class,
        BrandesBetweenness::new,
        brandes -> brandes.run(task.from(), task.to()));
  }

  public static Execution<DistanceSums.PartialSums> distanceSums(
      DistanceSumsTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.reverse(),
        DistanceSumSearch.class,
        DistanceSumSearch::new,
        search -> search.run(task.targets(), task.sizes()));
  }
}
