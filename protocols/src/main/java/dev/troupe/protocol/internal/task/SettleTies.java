package dev.troupe.protocol.internal.task;

import dev.troupe.glr.internal.Gateways;
import dev.troupe.glr.internal.ReverseSearch;
import dev.troupe.graph.internal.Metric;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the gateway from each of some ties. */
public record SettleTies(BlockId<Metric> reverse, List<Gateways.Tie> ties) implements Task<int[]> {
  @Override
  public List<BlockId<?>> needs() {
    return List.of(reverse);
  }

  @Override
  public Execution<int[]> start(Workspace workspace) {
    ReverseSearch search =
        workspace.scratch(ReverseSearch.class, () -> new ReverseSearch(workspace.block(reverse)));
    IntArrayList winners = new IntArrayList();
    return Execution.sliced(
        slice -> {
          do {
            winners.add(search.nearest(ties.get(winners.size())));
          } while (winners.size() < ties.size() && !slice.spend(1 << 12));
          return winners.size() < ties.size()
              ? Optional.empty()
              : Optional.of(winners.toIntArray());
        });
  }
}
