package dev.troupe.job.internal.glr;

import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.glr.internal.GatewayTieBreaker;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** Picks the gateway from each of some ties. */
public record GatewayTiesTask(BlockId<ArcLengths> reverse, List<GatewayFinder.Tie> ties)
    implements Task<int[]> {
  @Override
  public int[] run(Workspace workspace) {
    GatewayTieBreaker breaker =
        workspace.kernel(reverse, GatewayTieBreaker.class, GatewayTieBreaker::new);
    return ties.stream().mapToInt(breaker::nearest).toArray();
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }
}
