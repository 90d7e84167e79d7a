package dev.troupe.actors.internal.algorithm.glr;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.glr.internal.AnchorDistanceSearch;
import dev.troupe.glr.internal.AnchorDistanceSums;
import dev.troupe.glr.internal.BrandesBetweenness;
import dev.troupe.glr.internal.GatewayTieBreaker;
import dev.troupe.protocol.internal.task.glr.AnchorDistancesTask;
import dev.troupe.protocol.internal.task.glr.BetweennessTask;
import dev.troupe.protocol.internal.task.glr.GatewayTiesTask;

/** What a worker does for the tasks of Gateway Local Rank. */
public final class GlrWorker {

  private GlrWorker() {}

  public static Execution<BrandesBetweenness.PartialSums> betweenness(
      BetweennessTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.subgraphs(),
        BrandesBetweenness.class,
        BrandesBetweenness::new,
        brandes -> brandes.run(task.from(), task.to()));
  }

  public static Execution<int[]> breakTies(GatewayTiesTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.reverse(),
        GatewayTieBreaker.class,
        GatewayTieBreaker::new,
        breaker -> task.ties().stream().mapToInt(breaker::nearest).toArray());
  }

  public static Execution<AnchorDistanceSums.PartialSums> anchorDistances(
      AnchorDistancesTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.reverse(),
        AnchorDistanceSearch.class,
        AnchorDistanceSearch::new,
        search -> search.run(task.anchors(), task.sizes()));
  }
}
