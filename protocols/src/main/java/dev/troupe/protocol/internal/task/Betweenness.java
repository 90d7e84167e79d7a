package dev.troupe.protocol.internal.task;

import dev.troupe.glr.internal.Brandes;
import dev.troupe.glr.internal.Interiors;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;

/** Betweenness from a range of sources: part of one large community, or many small ones. */
public record Betweenness(BlockId<Interiors> interiors, int from, int to)
    implements Task<Brandes.Share> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(interiors);
  }

  @Override
  public Execution<Brandes.Share> start(Workspace workspace) {
    Kernels kernels = Kernels.of(workspace, interiors);
    return Execution.suspendable(
        () ->
            Outcome.of(
                kernels
                    .get(Brandes.class, () -> new Brandes(workspace.block(interiors)))
                    .run(from, to)));
  }
}
