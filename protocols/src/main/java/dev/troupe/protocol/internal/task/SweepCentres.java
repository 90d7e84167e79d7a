package dev.troupe.protocol.internal.task;

import dev.troupe.exf.internal.CentreSweep;
import dev.troupe.exf.internal.ForceSums;
import dev.troupe.exf.internal.LinkGraph;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;

/** A batch of vertices for Expected Force. */
public record SweepCentres(BlockId<LinkGraph> graph, int[] centres)
    implements Task<ForceSums.Share> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(graph);
  }

  @Override
  public Execution<ForceSums.Share> start(Workspace workspace) {
    LinkGraph links = workspace.block(graph);
    return Slicing.ofKernel(
        links.mostStepsPerCentre(),
        () ->
            workspace.scratch(CentreSweep.class, () -> new CentreSweep(links)).begin(centres)
                ::advance);
  }
}
