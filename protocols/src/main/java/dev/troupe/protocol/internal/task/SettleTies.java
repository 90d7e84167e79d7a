package dev.troupe.protocol.internal.task;

import dev.troupe.glr.internal.Gateways;
import dev.troupe.glr.internal.ReverseSearch;
import dev.troupe.graph.internal.Metric;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.List;

/** Picks the gateway from each of some ties. */
public record SettleTies(BlockId<Metric> reverse, List<Gateways.Tie> ties) implements Task<int[]> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(reverse);
  }

  @Override
  public Execution<int[]> start(Workspace workspace) {
    Kernels kernels = Kernels.of(workspace, reverse);
    return Execution.suspendable(
        () -> {
          ReverseSearch search =
              kernels.get(ReverseSearch.class, () -> new ReverseSearch(workspace.block(reverse)));
          return Outcome.of(ties.stream().mapToInt(search::nearest).toArray());
        });
  }
}
