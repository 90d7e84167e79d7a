package dev.troupe.protocol.internal.task.exf;

import dev.troupe.exf.internal.ContactGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** Some pieces of weighted Expected Force, as {@link SeedPieces#slice} gives them. */
public record WeightedWaysTask(BlockId<ContactGraph> graph, int[] pieces)
    implements Task<double[]> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
