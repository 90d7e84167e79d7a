package dev.troupe.protocol.internal.task.glr;

import dev.troupe.glr.internal.AnchorDistanceSearch;
import dev.troupe.glr.internal.AnchorDistanceSums;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.KernelCache;
import java.util.List;

/** The distances to some anchors, whose communities have the given sizes. */
public record AnchorDistancesTask(BlockId<ArcLengths> reverse, int[] anchors, int[] sizes)
    implements Task<AnchorDistanceSums.PartialSums> {
  @Override
  public List<BlockId<?>> requiredBlocks() {
    return List.of(reverse);
  }

  @Override
  public Execution<AnchorDistanceSums.PartialSums> start(Workspace workspace) {
    KernelCache kernels = KernelCache.of(workspace, reverse);
    return Execution.suspendable(
        () ->
            TaskOutcome.of(
                kernels
                    .get(
                        AnchorDistanceSearch.class,
                        () -> new AnchorDistanceSearch(workspace.block(reverse)))
                    .run(anchors, sizes)));
  }
}
