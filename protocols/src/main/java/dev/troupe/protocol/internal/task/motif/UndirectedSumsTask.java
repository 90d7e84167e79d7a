package dev.troupe.protocol.internal.task.motif;

import dev.troupe.internal.ExactSums;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.motif.internal.TriangleCounts;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/**
 * Adds up the terms of the formulas for undirected motifs over a range of vertices.
 *
 * @param terms those that are wanted, as bits
 */
public record UndirectedSumsTask(
    BlockId<RankedGraph> graph, BlockId<TriangleCounts> triangles, long terms, int from, int to)
    implements Task<ExactSums.Part> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph, triangles);
  }
}
