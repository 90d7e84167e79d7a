package dev.troupe.distance.internal.label;

import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import org.jspecify.annotations.Nullable;

/** A worker's own copy of the labels on a cluster, which it keeps up by committing each batch. */
public final class LabelReplica {
  private final BidirectionalGraph network;
  private final BitParallelLabels bits;
  private GrowingLabels labels;
  private @Nullable PrunedSearch search;
  private int batches;

  public LabelReplica(BidirectionalGraph network, BitParallelLabels bits) {
    this.network = network;
    this.bits = bits;
    labels = new GrowingLabels(network);
  }

  /** How many batches the labels hold. */
  public int batches() {
    return batches;
  }

  /** Commits the next batch, and returns the steps that it took. */
  public long commit(RankBatch batch) {
    labels.admit(batch.longest());
    BatchCommit.share(labels, batch, 0, 1);
    batches++;
    return BatchCommit.steps(batch);
  }

  /** Replaces the labels, and with them the {@link #search}. */
  public void restore(LabelSnapshot snapshot) {
    search = null;
    labels = snapshot.restore(network);
    batches = snapshot.batches();
  }

  public PrunedSearch search() {
    if (search == null) {
      search = new PrunedSearch(network, labels, bits);
    }
    return search;
  }
}
