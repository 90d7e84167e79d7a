package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.GatewayFinder;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Picks the gateway from each of some ties. */
public record GatewayTiesTask(BlockId<ArcLengths> reverse, List<GatewayFinder.Tie> ties)
    implements Task<int[]> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }
}
