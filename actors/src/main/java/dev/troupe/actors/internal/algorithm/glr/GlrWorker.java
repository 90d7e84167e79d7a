package dev.troupe.actors.internal.algorithm.glr;

import dev.troupe.actors.internal.task.Execution;
import dev.troupe.actors.internal.task.KernelCache;
import dev.troupe.actors.internal.task.Workspace;
import dev.troupe.glr.internal.GatewayTieBreaker;
import dev.troupe.protocol.internal.task.glr.GatewayTiesTask;

/** What a worker does for the ties between gateways. */
public final class GlrWorker {

  private GlrWorker() {}

  public static Execution<int[]> breakTies(GatewayTiesTask task, Workspace workspace) {
    return KernelCache.run(
        workspace,
        task.reverse(),
        GatewayTieBreaker.class,
        GatewayTieBreaker::new,
        breaker -> task.ties().stream().mapToInt(breaker::nearest).toArray());
  }
}
