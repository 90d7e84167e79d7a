package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.BrandesBetweenness;
import dev.troupe.glr.internal.CommunitySubgraphs;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Betweenness from a range of sources: part of one large community, or many small ones. */
public record BetweennessTask(BlockId<CommunitySubgraphs> subgraphs, int from, int to)
    implements Task<BrandesBetweenness.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(subgraphs);
  }
}
