package dev.troupe.protocol.internal.task.motif;

import dev.troupe.internal.ExactSums;
import dev.troupe.motif.internal.RankedGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Counts the directed subgraphs of one size that belong to a range of vertices. */
public record DirectedSumsTask(BlockId<RankedGraph> graph, int size, int from, int to)
    implements Task<ExactSums.Part> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
