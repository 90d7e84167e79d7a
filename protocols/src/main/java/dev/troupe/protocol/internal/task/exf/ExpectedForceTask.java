package dev.troupe.protocol.internal.task.exf;

import dev.troupe.exf.internal.DegreeOrderedGraph;
import dev.troupe.exf.internal.ExpectedForceKernel;
import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.Slicing;
import java.util.List;

/** A batch of vertices for Expected Force. */
public record ExpectedForceTask(BlockId<DegreeOrderedGraph> graph, int[] centres)
    implements Task<ExpectedForceSums.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(graph);
  }

  @Override
  public Execution<ExpectedForceSums.PartialSums> start(Workspace workspace) {
    DegreeOrderedGraph links = workspace.block(graph);
    return Slicing.ofKernel(
        links.mostStepsPerCentre(),
        () ->
            workspace
                    .scratch(ExpectedForceKernel.class, () -> new ExpectedForceKernel(links))
                    .begin(centres)
                ::advance);
  }
}
