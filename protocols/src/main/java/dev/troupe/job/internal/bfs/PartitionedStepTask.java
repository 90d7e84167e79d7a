package dev.troupe.job.internal.bfs;

import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.internal.Bitmaps;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.RangeTask;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One BFS step on one range of a partitioned graph. */
public sealed interface PartitionedStepTask extends RangeTask<PartitionedStep.ParentCandidates> {

  /** Only a range that holds several hubs has enough arcs to be worth suspending. */
  @Override
  default long steps() {
    return range().vertices().steps();
  }

  /** A narrow step goes without the bitmap, which would cost more to send than it saves. */
  record TopDown(
      Range range,
      BlockId<RangeBlock> rows,
      int vertexCount,
      int[] frontier,
      @Nullable BlockId<long[]> unvisited)
      implements PartitionedStepTask {
    private record Reported(long[] bitmap) {}

    @Override
    public PartitionedStep.ParentCandidates run(Workspace workspace) {
      return PartitionedStep.topDown(
          workspace.block(rows).rows(),
          range.from(),
          frontier,
          unvisited == null ? null : workspace.block(unvisited),
          workspace
              .scratch(Reported.class, () -> new Reported(Bitmaps.empty(vertexCount)))
              .bitmap());
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return unvisited == null ? List.of(rows) : List.of(rows, unvisited);
    }
  }

  record BottomUp(Range range, BlockId<RangeBlock> rows, BlockId<long[]> frontier, long[] unvisited)
      implements PartitionedStepTask {
    @Override
    public PartitionedStep.ParentCandidates run(Workspace workspace) {
      return PartitionedStep.bottomUp(
          workspace.block(rows).rows(), range.from(), workspace.block(frontier), unvisited);
    }

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(rows, frontier);
    }
  }
}
