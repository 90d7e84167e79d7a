package dev.troupe.distance.internal.label;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import org.jspecify.annotations.Nullable;

/** A worker's own copy of the labels on a cluster, which it keeps up by committing each batch. */
public final class LabelReplica {
  private final BidirectionalGraph graph;
  private final BitParallelLabels bitParallel;
  private GrowingLabels labels;
  private @Nullable PrunedSearch search;
  private int batches;

  public LabelReplica(BidirectionalGraph graph, BitParallelLabels bitParallel) {
    this.graph = graph;
    this.bitParallel = bitParallel;
    labels = new GrowingLabels(graph);
  }

  /** How many batches the labels hold. */
  public int batches() {
    return batches;
  }

  /** Commits the next batch, and returns the steps that it took. */
  public long commit(RankBatch batch) {
    labels.widenFor(batch.greatestDistance());
    BatchCommit.run(labels, batch, 0, 1);
    batches++;
    return BatchCommit.steps(batch);
  }

  /** Replaces the labels, and with them the {@link #search}. */
  public void restore(LabelSnapshot snapshot) {
    search = null;
    labels = snapshot.restore(graph);
    batches = snapshot.batches();
  }

  public PrunedSearch search() {
    if (search == null) {
      search = new PrunedSearch(graph, labels, bitParallel);
    }
    return search;
  }
}
