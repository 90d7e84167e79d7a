package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.closeness.DistanceSumSearch;
import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** The distances to some targets, each of which stands for as many vertices as its size says. */
public record DistanceSumsTask(BlockId<ArcLengths> reverse, int[] targets, int[] sizes)
    implements Task<DistanceSums.PartialSums> {
  @Override
  public DistanceSums.PartialSums run(Workspace workspace) {
    return workspace
        .kernel(reverse, DistanceSumSearch.class, DistanceSumSearch::new)
        .run(targets, sizes);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }
}
