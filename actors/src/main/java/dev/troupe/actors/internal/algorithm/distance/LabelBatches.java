package dev.troupe.actors.internal.algorithm.distance;

import static java.util.Objects.requireNonNull;

import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.PhasedPlan;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.BatchCommit;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.task.distance.LabelSearchTask;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

  private final PhasedPlan<?> rounds;
  private final JobContext context;
  private final BidirectionalGraph network;
  private final BitParallelLabels bits;
  private final GrowingLabels labels;
  private final Consumer<GrowingLabels> afterwards;
  private final @Nullable PublishedLabels published;
  private int size;
  private long allFound;
  private long longestCommit;
  private long lastFound;
  private long lastKept;

  LabelBatches(
      PhasedPlan<?> rounds,
      BidirectionalGraph network,
      BitParallelLabels bits,
      GrowingLabels labels,
      String contentKey,
      Consumer<GrowingLabels> afterwards) {
    this.rounds = rounds;
    this.context = rounds.context;
    this.network = network;
    this.bits = bits;
    this.afterwards = afterwards;
    this.labels = labels;
    published =
        context.sharesMemory() ? null : new PublishedLabels(context, network, bits, contentKey);
    // The first searches may each find every vertex, and what a task finds must fit a short copy.
    size = (int) Math.min(bits.roots(), 2 * MOST_FINDS / Math.max(1, network.vertexCount()));
  }

  /** Early hubs take far longer than late ones, so progress goes by the logarithm of the rank. */
  static void report(JobContext context, int hubs, int vertices) {
    context.progress(
        "labelling",
        Math.round(1000 * Math.pow(Math.log1p(hubs) / Math.log1p(Math.max(1, vertices)), 2)),
        1000);
  }

  void search(int from) {
    int n = network.vertexCount();
    report(context, from, n);
    if (from == n) {
      if (published != null) {
        published.retireAll();
      }
      rounds.then(() -> afterwards.accept(labels));
      return;
    }
    boolean wasteful = lastFound > MOST_FINDS || 4 * lastKept < 3 * lastFound;
    size =
        Math.min(LARGEST, Math.max(context.workers(), wasteful ? size / 2 : size + size / 6 + 1));
    int to = (int) Math.min(n, (long) from + size);
    searchMissing(
        from, to, new LabelCandidates[Math.min(to - from, PARTS_PER_WORKER * context.workers())]);
  }

  private void searchMissing(int from, int to, @Nullable LabelCandidates[] parts) {
    for (int i = 0; i < parts.length; i++) {
      int part = i;
      if (parts[part] == null) {
        context.submit(
            searches(RankBatch.rootsOfPart(from, to, part, parts.length)),
            result -> parts[part] = result.candidates());
      }
    }
    rounds.then(
        () -> {
          List<LabelCandidates> found = Stream.of(parts).flatMap(Stream::ofNullable).toList();
          if (found.size() == parts.length) {
            commit(new RankBatch(from, to, found));
          } else {
            publishSnapshot(() -> searchMissing(from, to, parts));
          }
        });
  }

  /** The job's own copy is complete by now, because its last commit ran beside the searches. */
  private void publishSnapshot(Runnable round) {
    PublishedLabels blocks = requireNonNull(published);
    int batches = blocks.batches();
    rounds.compute(
        stepsOverLabels(),
        () -> LabelSnapshot.of(labels, batches),
        snapshot -> {
          blocks.add(snapshot);
          round.run();
        });
  }

  /** The steps of a search or any other pass that reads each label once. */
  private long stepsOverLabels() {
    return network.stepsPerSearch() + allFound;
  }

  private Task<LabelSearchTask.Result> searches(int[] roots) {
    return published == null
        ? LabelWorker.onSharedLabels(network, labels, bits, roots, stepsOverLabels())
        : published.searches(roots, Math.max(stepsOverLabels(), longestCommit));
  }

  private void commit(RankBatch batch) {
    if (!labels.fits(batch.greatestDistance())) {
      context.submit(
          OneShotTask.withoutResult(
              stepsOverLabels(), () -> labels.widenFor(batch.greatestDistance())),
          done -> {});
      rounds.then(() -> commit(batch));
      return;
    }
    allFound += batch.size();
    longestCommit = Math.max(longestCommit, BatchCommit.steps(batch));
    int shares = published == null ? Math.min(MOST_SHARES, context.workers()) : 1;
    AtomicLong kept = new AtomicLong();
    for (int i = 0; i < shares; i++) {
      int share = i;
      context.submit(
          OneShotTask.forSteps(
              BatchCommit.steps(batch) / shares,
              () -> BatchCommit.run(labels, batch, share, shares)),
          added -> {
            lastKept = kept.addAndGet(added);
            lastFound = batch.size();
          });
    }
    if (published == null) {
      rounds.then(() -> search(batch.to()));
    } else {
      // The nodes commit for themselves, so they need not wait for the job's own copy.
      published.add(batch);
      search(batch.to());
    }
  }
}
