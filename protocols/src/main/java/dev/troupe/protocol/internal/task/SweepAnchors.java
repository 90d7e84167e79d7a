package dev.troupe.protocol.internal.task;

import dev.troupe.glr.internal.AnchorSums;
import dev.troupe.glr.internal.AnchorSweep;
import dev.troupe.graph.internal.Metric;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;

/** The distances to some anchors, whose communities have the given sizes. */
public record SweepAnchors(BlockId<Metric> reverse, int[] anchors, int[] sizes)
    implements Task<AnchorSums.Share> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(reverse);
  }

  @Override
  public Execution<AnchorSums.Share> start(Workspace workspace) {
    Kernels kernels = Kernels.of(workspace, reverse);
    return Execution.suspendable(
        () ->
            Outcome.of(
                kernels
                    .get(AnchorSweep.class, () -> new AnchorSweep(workspace.block(reverse)))
                    .run(anchors, sizes)));
  }
}
