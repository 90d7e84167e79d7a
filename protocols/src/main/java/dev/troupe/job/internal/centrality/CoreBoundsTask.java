package dev.troupe.job.internal.centrality;

import dev.troupe.centrality.internal.CoreBounds;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** Lowers the bounds on the core numbers of one range. */
public record CoreBoundsTask(Range range, BlockId<int[]> bounds, BlockId<int[]> rangeStarts)
    implements RangeTask<CoreBounds.Lowered> {

  @Override
  public CoreBounds.Lowered run(Workspace workspace) {
    return CoreBounds.lower(
        workspace.block(range.out()).rows(),
        range.from(),
        workspace.block(bounds),
        workspace.block(rangeStarts));
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(range.out(), bounds, rangeStarts);
  }
}
