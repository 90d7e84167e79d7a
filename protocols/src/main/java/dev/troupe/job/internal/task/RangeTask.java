package dev.troupe.job.internal.task;

import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.VertexRange;
import java.util.Optional;

/**
 * A task that reads one range of a graph, and so goes to the node that has that range in its cache.
 */
public interface RangeTask<R> extends Task<R> {

  /**
   * A range with its blocks. A task names in {@link #requiredBlocks} the sides that it reads.
   *
   * @param in the same as {@code out} if the graph is undirected
   */
  record Range(
      VertexRange vertices,
      PartitionAffinity affinity,
      BlockId<RangeBlock> out,
      BlockId<RangeBlock> in) {
    public int from() {
      return vertices.from();
    }

    public boolean isDirected() {
      return !in.equals(out);
    }
  }

  Range range();

  @Override
  default Optional<PartitionAffinity> affinity() {
    return Optional.of(range().affinity());
  }
}
