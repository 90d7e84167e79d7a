package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Adds a batch's candidates to the labels, except those that an earlier rank of the same batch
 * covers. The labels are then the same as if one root had been searched after another (Lakhotia et
 * al. 2019).
 *
 * <p>Several threads can each commit a share of the vertices. Committing twice does no harm.
 */
public final class BatchCommit {
  private static final long STEPS_PER_CANDIDATE = 16;

  private final GrowingLabels labels;
  private final LabelPacking packing;
  private final RankBatch batch;
  private final int share;
  private final int shares;

  /**
   * For each direction and each root of the batch, the earlier roots whose search reached it, as
   * pairs of a root and a distance.
   */
  private final @Nullable LongArrayList[][] rootsFoundBy;

  /** For each root of the batch, its distance from the root that is being committed. */
  private final long[] rootDistances;

  private final int[] picked = new int[64];

  private BatchCommit(GrowingLabels labels, RankBatch batch, int share, int shares) {
    this.labels = labels;
    this.packing = labels.packing();
    this.batch = batch;
    this.share = share;
    this.shares = shares;
    rootsFoundBy = new LongArrayList[labels.directionCount()][batch.to() - batch.from()];
    rootDistances = ArcLengths.unreachable(batch.to() - batch.from());
  }

  /** About the steps that all shares of a batch take together. */
  public static long steps(RankBatch batch) {
    return STEPS_PER_CANDIDATE * batch.size();
  }

  /**
   * Commits one share, and returns the number of entries added. The labels must fit the batch's
   * greatest distance.
   */
  public static long run(GrowingLabels labels, RankBatch batch, int share, int shares) {
    BatchCommit commit = new BatchCommit(labels, batch, share, shares);
    long added = 0;
    for (int i = 0; i < batch.to() - batch.from(); i++) {
      for (int direction = 0; direction < labels.directionCount(); direction++) {
        added +=
            commit.add(
                batch.parts().get(i % batch.parts().size()),
                i / batch.parts().size() * labels.directionCount() + direction,
                direction,
                batch.from() + i);
      }
    }
    return added;
  }

  private int add(LabelCandidates part, int search, int direction, int root) {
    LongArrayList earlierRoots =
        rootsFoundBy[labels.directionCount() - 1 - direction][root - batch.from()];
    loadRootDistances(earlierRoots, true);
    int added = 0;
    for (int i = part.start(search), end = part.ends()[search]; i < end; i += picked.length) {
      Coroutine.checkpoint(STEPS_PER_CANDIDATE * Math.min(picked.length, end - i));
      int count = selectShare(part, direction, root, i, Math.min(end, i + picked.length));
      for (int k = 0; k < count; k++) {
        int v = part.vertices()[picked[k]];
        long distance = part.distances()[picked[k]];
        if (isNew(labels.filledBy(direction)[v], root, earlierRoots == null ? -1 : distance)) {
          labels.append(direction, v, root, distance);
          added++;
        }
      }
    }
    loadRootDistances(earlierRoots, false);
    return added;
  }

  /**
   * Selects the candidates of this share and prefetches their labels. It also records those that
   * are roots of this batch.
   */
  private int selectShare(LabelCandidates part, int direction, int root, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int v = part.vertices()[i];
      if (v < batch.to() && v != root) {
        recordFoundRoot(direction, v, root, part.distances()[i]);
      }
      picked[count] = i;
      // Runs of 16 vertices share a cache line of references.
      count += ((((((v >>> 4) & 0xFF) * shares) >>> 8) ^ share) - 1) >>> 31;
    }
    int sum = 0;
    for (int k = 0; k < count; k++) {
      int[] label = labels.filledBy(direction)[part.vertices()[picked[k]]];
      sum += label[label[0] - 1];
    }
    Prefetch.keep(sum);
    return count;
  }

  private void recordFoundRoot(int direction, int found, int root, long distance) {
    LongArrayList list = rootsFoundBy[direction][found - batch.from()];
    if (list == null) {
      list = new LongArrayList();
      rootsFoundBy[direction][found - batch.from()] = list;
    }
    list.add(root - batch.from());
    list.add(distance);
  }

  private void loadRootDistances(@Nullable LongArrayList earlierRoots, boolean on) {
    for (int i = 0; earlierRoots != null && i < earlierRoots.size(); i += 2) {
      rootDistances[(int) earlierRoots.getLong(i)] =
          on ? earlierRoots.getLong(i + 1) : ArcLengths.UNREACHABLE;
    }
  }

  /**
   * Whether no hub of this batch covers the candidate yet. Those hubs are at the end of the label.
   * A negative distance means that none can, so only a repeated commit is looked for.
   */
  private boolean isNew(int[] label, int root, long distance) {
    for (int at = label[0] - packing.intsPerEntry(); at > 0; at -= packing.intsPerEntry()) {
      int hub = packing.hub(label, at);
      if (hub < batch.from() || (distance < 0 && hub < root)) {
        return true;
      }
      if (hub >= root
          || rootDistances[hub - batch.from()] + packing.distance(label, at) <= distance) {
        return false;
      }
    }
    return true;
  }
}
