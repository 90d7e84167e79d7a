package dev.troupe.job.internal.distance;

import static java.util.Objects.requireNonNull;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.label.BatchCommit;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.LabelCandidates;
import dev.troupe.distance.internal.label.LabelSnapshot;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.label.RankBatch;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands the pruned searches of a fixed order to the label builders, a batch of ranks at a time. A
 * round of searches is followed by a round that commits what they found.
 *
 * <p>The searches of one batch cannot prune by each other's entries, so batches start small and
 * grow with the rank. They shrink if the commit discards too much. The labels do not depend on
 * their sizes.
 */
final class LabelBatches {
  private static final int PARTS_PER_WORKER = 2;
  private static final int LARGEST = 1 << 14;
  private static final long MOST_CANDIDATES = 1 << 22;
  private static final int MOST_SHARES = 16;

  private final JobContext context;
  private final BidirectionalGraph graph;
  private final BitParallelLabels bitParallel;
  private final GrowingLabels labels;

  /** The labels as published to other nodes, or null if all workers share the job's own labels. */
  private final @Nullable PublishedLabels published;

  private int nextRank;
  private int size;
  private long allFound;

  private long lastFound;
  private long lastKept;

  LabelBatches(
      JobContext context,
      BidirectionalGraph graph,
      BitParallelLabels bitParallel,
      GrowingLabels labels) {
    this.context = context;
    this.graph = graph;
    this.bitParallel = bitParallel;
    this.labels = labels;
    published = context.sharesMemory() ? null : new PublishedLabels(context, graph, bitParallel);
    // The first searches may each find every vertex, and a task must be able to copy what it finds
    // quickly.
    size =
        (int) Math.min(bitParallel.roots(), 2 * MOST_CANDIDATES / Math.max(1, graph.vertexCount()));
  }

  /** Early hubs take far longer than late ones, so progress goes by the logarithm of the rank. */
  static void reportProgress(JobContext context, String phase, int hubs, int vertices) {
    context.progress(
        phase,
        Math.round(1000 * Math.pow(Math.log1p(hubs) / Math.log1p(Math.max(1, vertices)), 2)),
        1000);
  }

  /** Completes the labels, which already cover all ranks below the first. */
  Phase<GrowingLabels> searchFrom(int firstRank, HeapForecast forecast) {
    nextRank = firstRank;

    return Phase.repeatWhile(
            () -> nextRank < graph.vertexCount(),
            () ->
                forecast
                    .check(
                        (double) allFound / graph.vertexCount(),
                        Integer.BYTES * labels.packing().intsPerEntry())
                    .then(this::searchNextBatch)
                    .then(this::widenLabels)
                    .then(this::commit))
        .then(this::releaseBlocks);
  }

  private Phase<RankBatch> searchNextBatch() {
    int from = nextRank;
    reportProgress(context, "labelling", from, graph.vertexCount());
    boolean wasteful = lastFound > MOST_CANDIDATES || 4 * lastKept < 3 * lastFound;
    size =
        Math.min(LARGEST, Math.max(context.workers(), wasteful ? size / 2 : size + size / 6 + 1));
    int to = (int) Math.min(graph.vertexCount(), (long) from + size);
    nextRank = to;
    @Nullable LabelCandidates[] parts =
        new LabelCandidates[Math.min(to - from, PARTS_PER_WORKER * context.workers())];
    // A node whose copy of the labels is too far behind returns nothing, and needs a snapshot.
    return searchMissingParts(from, to, parts)
        .then(
            () ->
                Phase.repeatWhile(
                    () -> Arrays.asList(parts).contains(null),
                    () -> publishSnapshot().then(() -> searchMissingParts(from, to, parts))))
        .map(
            unused ->
                new RankBatch(from, to, Stream.of(parts).flatMap(Stream::ofNullable).toList()));
  }

  private Phase<?> searchMissingParts(int from, int to, @Nullable LabelCandidates[] parts) {
    for (int i = 0; i < parts.length; i++) {
      int part = i;
      if (parts[part] == null) {
        context.submit(
            searches(RankBatch.rootsOfPart(from, to, part, parts.length)),
            result -> parts[part] = result.candidates());
      }
    }
    return Phase.afterTasks();
  }

  /** The job's own copy is complete by now, because its last commit ran beside the searches. */
  private Phase<?> publishSnapshot() {
    PublishedLabels blocks = requireNonNull(published);
    int batches = blocks.batches();
    return context
        .compute(stepsOverLabels(), () -> LabelSnapshot.of(labels, batches))
        .onFinish(blocks::add);
  }

  private Phase<RankBatch> widenLabels(RankBatch batch) {
    if (labels.fits(batch.greatestDistance())) {
      return Phase.finished(batch);
    }
    return context
        .run(
            LocalTask.withoutResult(
                stepsOverLabels(), () -> labels.widenFor(batch.greatestDistance())))
        .map(unused -> batch);
  }

  private Phase<RankBatch> commit(RankBatch batch) {
    allFound += batch.size();

    int shares = published == null ? Math.min(MOST_SHARES, context.workers()) : 1;
    AtomicLong kept = new AtomicLong();
    for (int i = 0; i < shares; i++) {
      int share = i;
      context.submit(
          LocalTask.of(
              BatchCommit.steps(batch) / shares,
              workspace -> BatchCommit.run(labels, batch, share, shares)),
          added -> {
            lastKept = kept.addAndGet(added);
            lastFound = batch.size();
          });
    }
    if (published == null) {
      return Phase.afterTasks(() -> batch);
    }
    // The nodes commit to their own copies, so their next searches need not wait for this commit.
    published.add(batch);
    return Phase.finished(batch);
  }

  private Phase<GrowingLabels> releaseBlocks() {
    reportProgress(context, "labelling", nextRank, graph.vertexCount());
    if (published != null) {
      published.releaseAll();
    }
    return Phase.afterTasks(() -> labels);
  }

  /** The steps of a search or any other pass that reads each label once. */
  private long stepsOverLabels() {
    return graph.stepsPerSearch() + allFound;
  }

  private Task<LabelSearchTask.Result> searches(int[] roots) {
    if (published != null) {
      return published.searches(roots);
    }
    // Nobody writes the job's own labels during a round of searches.
    LocalTask<LabelSearchTask.Result> onOwnLabels =
        workspace -> {
          PrunedSearch search =
              workspace.scratch(
                  PrunedSearch.class, () -> new PrunedSearch(graph, labels, bitParallel));
          return new LabelSearchTask.Result(
              LabelBuilder.search(search, graph.directionCount(), roots, true));
        };
    return onOwnLabels;
  }
}
