package dev.troupe.actors.internal.plan;

import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.Candidates;
import dev.troupe.distance.internal.Commit;
import dev.troupe.distance.internal.Labels;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.RankBatch;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.task.Errand;
import dev.troupe.protocol.internal.task.LabelSearches;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The pruned searches of a fixed order, batch by batch: a round of searches, and a round of
 * commits.
 *
 * <p>The searches of one batch cannot prune by each other, so batches start small and grow with the
 * rank, and shrink if too much is thrown away. The labels do not depend on their sizes.
 */
final class LabelBatches {
  private static final int PARTS_PER_WORKER = 2;
  private static final int LARGEST = 1 << 14;
  private static final long MOST_FINDS = 1 << 22;
  private static final int MOST_SHARES = 16;

  /** On a cluster: what a worker needs to rebuild the labels so far. */
  private record History(
      BlockId<Network> network, BlockId<BitParallel> bits, List<BlockId<RankBatch>> batches) {}

  private final Rounds<?> rounds;
  private final Agenda agenda;
  private final Network network;
  private final BitParallel bits;
  private final Labels labels;
  private final Consumer<Labels> afterwards;
  private final @Nullable History history;
  private int size;
  private long allFound;
  private long lastFound;
  private long lastKept;

  LabelBatches(
      Rounds<?> rounds,
      Network network,
      BitParallel bits,
      Labels labels,
      String contentKey,
      Consumer<Labels> afterwards) {
    this.rounds = rounds;
    this.agenda = rounds.agenda;
    this.network = network;
    this.bits = bits;
    this.afterwards = afterwards;
    this.labels = labels;
    history =
        agenda.sharesMemory()
            ? null
            : new History(
                agenda.publish("ranked " + contentKey, network),
                agenda.publish("bits " + contentKey, bits),
                new ArrayList<>());
    // The first searches may each find every vertex, and what a task finds must fit a short copy.
    size = (int) Math.min(bits.roots(), 2 * MOST_FINDS / Math.max(1, network.vertexCount()));
  }

  /** Early hubs take far longer than late ones, so progress goes by the logarithm of the rank. */
  static void report(Agenda agenda, int hubs, int vertices) {
    agenda.progress(
        "labelling",
        Math.round(1000 * Math.pow(Math.log1p(hubs) / Math.log1p(Math.max(1, vertices)), 2)),
        1000);
  }

  void search(int from) {
    int n = network.vertexCount();
    report(agenda, from, n);
    if (from == n) {
      rounds.then(() -> afterwards.accept(labels));
      return;
    }
    boolean wasteful = lastFound > MOST_FINDS || 4 * lastKept < 3 * lastFound;
    size = Math.min(LARGEST, Math.max(agenda.workers(), wasteful ? size / 2 : size + size / 6 + 1));
    int to = (int) Math.min(n, (long) from + size);
    Candidates[] parts = new Candidates[Math.min(to - from, PARTS_PER_WORKER * agenda.workers())];
    for (int i = 0; i < parts.length; i++) {
      int part = i;
      agenda.issue(
          searches(RankBatch.rootsOfPart(from, to, part, parts.length)),
          found -> parts[part] = found);
    }
    rounds.then(() -> commit(new RankBatch(from, to, List.of(parts))));
  }

  private LabelSearches searches(int[] roots) {
    // A search reads each label at most once, and the labels hold no more than was found.
    long steps = network.stepsPerSearch() + allFound;
    return history == null
        ? new LabelSearches.Shared(network, labels, bits, roots, steps)
        : new LabelSearches.Replicated(
            history.network(), history.bits(), List.copyOf(history.batches()), roots, steps);
  }

  private void commit(RankBatch batch) {
    if (!labels.admits(batch.longest())) {
      agenda.issue(
          Errand.doing(8L * network.vertexCount() + allFound, () -> labels.admit(batch.longest())),
          done -> {});
      rounds.then(() -> commit(batch));
      return;
    }
    allFound += batch.size();
    int shares = history == null ? Math.min(MOST_SHARES, agenda.workers()) : 1;
    AtomicLong kept = new AtomicLong();
    for (int i = 0; i < shares; i++) {
      int share = i;
      agenda.issue(
          Errand.sized(
              Commit.steps(batch) / shares, () -> Commit.share(labels, batch, share, shares)),
          added -> {
            lastKept = kept.addAndGet(added);
            lastFound = batch.size();
          });
    }
    if (history == null) {
      rounds.then(() -> search(batch.to()));
    } else {
      // The nodes commit for themselves, so they need not wait for the job's own copy.
      history.batches().add(agenda.publish(batch));
      search(batch.to());
    }
  }
}
