package dev.troupe.protocol.internal.task.motif;

import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Counts the triangles on the arcs of a range of vertices. */
public record TriangleCountsTask(BlockId<RankedGraph> graph, int from, int to)
    implements Task<int[]> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
