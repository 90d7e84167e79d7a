package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.ContactGraph;
import dev.troupe.exf.internal.SeedPieces;
import dev.troupe.exf.internal.WeightedWays;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** Some pieces of weighted Expected Force, as {@link SeedPieces#slice} gives them. */
public record WeightedWaysTask(BlockId<ContactGraph> graph, int[] pieces)
    implements Task<double[]> {
  @Override
  public double[] run(Workspace workspace) {
    return workspace.kernel(graph, WeightedWays.class, WeightedWays::new).sum(pieces);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
