package dev.troupe.protocol.internal.task.centrality;

import dev.troupe.centrality.internal.betweenness.BrandesBetweenness;
import dev.troupe.centrality.internal.betweenness.Subgraphs;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Betweenness from a range of sources: part of one large subgraph, or many small ones. */
public record BetweennessTask(BlockId<Subgraphs> subgraphs, int from, int to)
    implements Task<BrandesBetweenness.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(subgraphs);
  }
}
