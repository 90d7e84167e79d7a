package dev.troupe.distance.internal;

import org.jspecify.annotations.Nullable;

/** A worker's own copy of the labels on a cluster, which it keeps up by committing each batch. */
public final class LabelReplica {
  private final Network network;
  private final BitParallel bits;
  private Labels labels;
  private @Nullable PrunedSearch search;
  private int batches;

  public LabelReplica(Network network, BitParallel bits) {
    this.network = network;
    this.bits = bits;
    labels = new Labels(network);
  }

  /** How many batches the labels hold. */
  public int batches() {
    return batches;
  }

  /** Commits the next batch, and returns the steps that it took. */
  public long commit(RankBatch batch) {
    labels.admit(batch.longest());
    Commit.share(labels, batch, 0, 1);
    batches++;
    return Commit.steps(batch);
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
