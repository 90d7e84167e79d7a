package dev.troupe.protocol.internal.task;

import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Candidates;
import dev.troupe.distance.internal.Commit;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Pruned searches from some ranks, against the labels of all earlier batches. */
public sealed interface LabelSearches extends Task<Candidates> {
  /** Reads the job's own labels, which nobody writes during this round. */
  record Shared(Network network, Labels labels, BitParallel bits, int[] roots, long steps)
      implements LabelSearches, LocalTask<Candidates> {
    @Override
    public Execution<Candidates> start(Workspace workspace) {
      return Slicing.ofKernel(
          steps,
          () -> {
            PrunedSearch search =
                workspace.scratch(
                    PrunedSearch.class, () -> new PrunedSearch(network, labels, bits));
            return new Candidates.Collector(search, network.sides(), roots)::advance;
          });
    }
  }

  /**
   * Reads the worker's own copy of the labels, which first catches up on the batches that it lacks.
   */
  record Replicated(
      BlockId<Network> network,
      BlockId<BitParallel> bits,
      List<BlockId<RankBatch>> earlier,
      int[] roots,
      long steps)
      implements LabelSearches {
    private static final class Replica {
      final Labels labels;
      final PrunedSearch search;
      int batches;

      Replica(Network network, BitParallel bits) {
        labels = new Labels(network);
        search = new PrunedSearch(network, labels, bits);
      }
    }

    @Override
    public List<BlockId<?>> needs() {
      return Stream.<BlockId<?>>concat(Stream.of(network, bits), earlier.stream()).toList();
    }

    @Override
    public Execution<Candidates> start(Workspace workspace) {
      return Slicing.ofKernel(steps, () -> kernel(workspace));
    }

    private Function<Slice, Optional<Candidates>> kernel(Workspace workspace) {
      Replica replica =
          workspace.scratch(
              Replica.class, () -> new Replica(workspace.block(network), workspace.block(bits)));
      Candidates.Collector collector =
          new Candidates.Collector(replica.search, workspace.block(network).sides(), roots);
      return slice -> {
        while (replica.batches < earlier.size()) {
          RankBatch batch = workspace.block(earlier.get(replica.batches++));
          replica.labels.admit(batch.longest());
          if (slice.spend(16 * Commit.share(replica.labels, batch, 0, 1))) {
            return Optional.empty();
          }
        }
        return collector.advance(slice);
      };
    }
  }
}
