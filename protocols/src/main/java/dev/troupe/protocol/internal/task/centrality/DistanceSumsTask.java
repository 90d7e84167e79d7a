package dev.troupe.protocol.internal.task.centrality;

import dev.troupe.centrality.internal.closeness.DistanceSums;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** The distances to some targets, each of which stands for as many vertices as its size says. */
public record DistanceSumsTask(BlockId<ArcLengths> reverse, int[] targets, int[] sizes)
    implements Task<DistanceSums.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }
}
