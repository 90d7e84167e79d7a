package dev.troupe.job.internal.exf;

import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceKernel;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.Workspace;
import java.util.List;

/** A batch of vertices for Expected Force. */
public record ExpectedForceTask(BlockId<DegreeOrderedGraph> graph, int[] centres)
    implements Task<ExpectedForceSums.PartialSums> {
  @Override
  public ExpectedForceSums.PartialSums run(Workspace workspace) {
    return workspace
        .kernel(graph, ExpectedForceKernel.class, ExpectedForceKernel::new)
        .sum(centres);
  }

  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }
}
