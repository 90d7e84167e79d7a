package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.BrandesBetweenness;
import dev.troupe.glr.internal.CommunitySubgraphs;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.KernelCache;
import java.util.List;

/** Betweenness from a range of sources: part of one large community, or many small ones. */
public record BetweennessTask(BlockId<CommunitySubgraphs> interiors, int from, int to)
    implements Task<BrandesBetweenness.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(interiors);
  }

  @Override
  public Execution<BrandesBetweenness.PartialSums> start(Workspace workspace) {
    KernelCache kernels = KernelCache.of(workspace, interiors);
    return Execution.suspendable(
        () ->
            TaskOutcome.of(
                kernels
                    .get(
                        BrandesBetweenness.class,
                        () -> new BrandesBetweenness(workspace.block(interiors)))
                    .run(from, to)));
  }
}
