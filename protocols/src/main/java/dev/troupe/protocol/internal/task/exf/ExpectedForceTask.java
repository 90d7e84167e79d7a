package dev.troupe.protocol.internal.task.exf;

import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.List;

/** A batch of vertices for Expected Force. */
public record ExpectedForceTask(BlockId<DegreeOrderedGraph> graph, int[] centres)
    implements Task<ExpectedForceSums.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
