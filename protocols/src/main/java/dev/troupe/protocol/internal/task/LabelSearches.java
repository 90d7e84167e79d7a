package dev.troupe.protocol.internal.task;

import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Candidates;
import dev.troupe.distance.internal.LabelReplica;
import dev.troupe.distance.internal.LabelSnapshot;
import dev.troupe.distance.internal.Labels;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.PrunedSearch;
import dev.troupe.distance.internal.RankBatch;
import dev.troupe.internal.Slice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pruned searches from some ranks, against the labels of all earlier batches. */
public sealed interface LabelSearches extends Task<LabelSearches.Result> {
  /** Has no candidates if the worker's labels were too far behind to search. */
  record Result(@Nullable Candidates candidates) {}

  /**
   * Reads the job's own labels, which nobody writes during this round.
   *
   * @param steps the most that one search may take
   */
  record Shared(Network network, Labels labels, BitParallel bits, int[] roots, long steps)
      implements LabelSearches, LocalTask<Result> {
    @Override
    public Execution<Result> start(Workspace workspace) {
      return Slicing.ofKernel(
          steps,
          () ->
              searches(
                  workspace.scratch(
                      PrunedSearch.class, () -> new PrunedSearch(network, labels, bits)),
                  network,
                  roots));
    }
  }

  /**
   * Reads the worker's own copy of the labels, which first catches up on the batches that it lacks.
   * A copy that lacks more than the recent ones needs the snapshot.
   *
   * @param retired how many batches came before the recent ones
   * @param snapshot holds at least the retired batches
   * @param steps the most that one search, one commit or restoring the snapshot may take
   */
  record Replicated(
      BlockId<Network> network,
      BlockId<BitParallel> bits,
      int retired,
      List<BlockId<RankBatch>> recent,
      @Nullable BlockId<LabelSnapshot> snapshot,
      int[] roots,
      long steps)
      implements LabelSearches {
    @Override
    public List<BlockId<?>> needs() {
      List<BlockId<?>> needs = new ArrayList<>(List.of(network, bits));
      needs.addAll(recent);
      if (snapshot != null) {
        needs.add(snapshot);
      }
      return needs;
    }

    @Override
    public Execution<Result> start(Workspace workspace) {
      return Slicing.ofKernel(steps, () -> kernel(workspace));
    }

    private Function<Slice, Optional<Result>> kernel(Workspace workspace) {
      Network arcs = workspace.block(network);
      LabelReplica replica =
          workspace.scratch(
              LabelReplica.class, () -> new LabelReplica(arcs, workspace.block(bits)));
      if (replica.batches() < retired) {
        if (snapshot == null) {
          return slice -> Optional.of(new Result(null));
        }
        replica.restore(workspace.block(snapshot));
      }
      Function<Slice, Optional<Result>> searches = searches(replica.search(), arcs, roots);
      return slice -> {
        while (replica.batches() < retired + recent.size()) {
          if (slice.spend(
              replica.commit(workspace.block(recent.get(replica.batches() - retired))))) {
            return Optional.empty();
          }
        }
        return searches.apply(slice);
      };
    }
  }

  private static Function<Slice, Optional<Result>> searches(
      PrunedSearch search, Network network, int[] roots) {
    Candidates.Collector collector = new Candidates.Collector(search, network.sides(), roots);
    return slice -> collector.advance(slice).map(Result::new);
  }
}
