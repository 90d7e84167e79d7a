package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.betweenness.BrandesBetweenness;
import dev.troupe.centrality.internal.betweenness.Subgraphs;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** Betweenness from a range of sources: part of one large subgraph, or many small ones. */
public record BetweennessTask(BlockId<Subgraphs> subgraphs, int from, int to)
    implements Task<BrandesBetweenness.PartialSums> {
  @Override
  public BrandesBetweenness.PartialSums run(Workspace workspace) {
    return workspace
        .kernel(subgraphs, BrandesBetweenness.class, BrandesBetweenness::new)
        .run(from, to);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(subgraphs);
  }
}
