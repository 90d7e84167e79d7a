package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.AnchorDistanceSums;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** The distances to some anchors, whose communities have the given sizes. */
public record AnchorDistancesTask(BlockId<ArcLengths> reverse, int[] anchors, int[] sizes)
    implements Task<AnchorDistanceSums.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }
}
