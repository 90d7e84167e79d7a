package dev.troupe.protocol.internal.task.distance;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelReplica;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.Slicing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pruned searches from some ranks, against the labels of all earlier batches. */
public sealed interface LabelSearchTask extends Task<LabelSearchTask.Result> {
  /** Has no candidates if the worker's labels were too far behind to search. */
  record Result(@Nullable LabelCandidates candidates) {}

  /**
   * Reads the job's own labels, which nobody writes during this round.
   *
   * @param steps the most that one search may take
   */
  record Shared(
      BidirectionalGraph network,
      GrowingLabels labels,
      BitParallelLabels bits,
      int[] roots,
      long steps)
      implements LabelSearchTask, LocalTask<Result> {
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
      BlockId<BidirectionalGraph> network,
      BlockId<BitParallelLabels> bits,
      int retired,
      List<BlockId<RankBatch>> recent,
      @Nullable BlockId<LabelSnapshot> snapshot,
      int[] roots,
      long steps)
      implements LabelSearchTask {
    @Override
    public List<BlockId<?>> requiredBlocks() {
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

    private Function<TimeSlice, Optional<Result>> kernel(Workspace workspace) {
      BidirectionalGraph arcs = workspace.block(network);
      LabelReplica replica =
          workspace.scratch(
              LabelReplica.class, () -> new LabelReplica(arcs, workspace.block(bits)));
      if (replica.batches() < retired) {
        if (snapshot == null) {
          return slice -> Optional.of(new Result(null));
        }
        replica.restore(workspace.block(snapshot));
      }
      Function<TimeSlice, Optional<Result>> searches = searches(replica.search(), arcs, roots);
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

  private static Function<TimeSlice, Optional<Result>> searches(
      PrunedSearch search, BidirectionalGraph network, int[] roots) {
    LabelCandidates.Collector collector =
        new LabelCandidates.Collector(search, network.directionCount(), roots);
    return slice -> collector.advance(slice).map(Result::new);
  }
}
