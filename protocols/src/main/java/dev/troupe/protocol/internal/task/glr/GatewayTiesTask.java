package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.glr.internal.GatewayTieBreaker;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.KernelCache;
import java.util.List;

/** Picks the gateway from each of some ties. */
public record GatewayTiesTask(BlockId<ArcLengths> reverse, List<GatewayFinder.Tie> ties)
    implements Task<int[]> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }

  @Override
  public Execution<int[]> start(Workspace workspace) {
    KernelCache kernels = KernelCache.of(workspace, reverse);
    return Execution.suspendable(
        () -> {
          GatewayTieBreaker search =
              kernels.get(
                  GatewayTieBreaker.class, () -> new GatewayTieBreaker(workspace.block(reverse)));
          return TaskOutcome.of(ties.stream().mapToInt(search::nearest).toArray());
        });
  }
}
