package dev.troupe.protocol.internal.task.bfs;

import dev.troupe.bfs.internal.PartitionedStep;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.PartitionAffinity;
import dev.troupe.protocol.internal.Task;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One BFS step on one range of a partitioned graph. */
public sealed interface PartitionedStepTask extends Task<PartitionedStep.ParentCandidates> {
  VertexRange range();

  @Override
  default Optional<PartitionAffinity> affinity() {
    return Optional.of(new PartitionAffinity(range().from(), range().bytes()));
  }

  /** A narrow step goes without the bitmap, which would cost more to send than it saves. */
  record TopDown(
      VertexRange range,
      BlockId<Adjacency> rows,
      int vertexCount,
      int[] frontier,
      @Nullable BlockId<long[]> unvisited)
      implements PartitionedStepTask {

    @Override
    public List<BlockId<?>> requiredBlocks() {
      return unvisited == null ? List.of(rows) : List.of(rows, unvisited);
    }
  }

  record BottomUp(
      VertexRange range, BlockId<Adjacency> rows, BlockId<long[]> frontier, long[] unvisited)
      implements PartitionedStepTask {
    @Override
    public List<BlockId<?>> requiredBlocks() {
      return List.of(rows, frontier);
    }
  }
}
