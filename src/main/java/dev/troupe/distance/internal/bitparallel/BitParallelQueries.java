package dev.troupe.distance.internal.bitparallel;

import dev.troupe.internal.Prefetch;

/**
 * Asks {@link BitParallelLabels} about many pairs. A group of pairs takes each step together, so
 * that their cache misses overlap.
 *
 * <p>Most of the time goes to reading the sets of the roots that may save a hop or two. So each
 * round reads those of one root for each open pair, and a pair that has saved all it can drops out.
 */
final class BitParallelQueries {
  /**
   * The number of pairs that are answered together. It is larger than a prefetch group, because few
   * of the pairs are still open in the later rounds.
   */
  private static final int GROUP = 4 * Prefetch.GROUP;

  private final BitParallelLabels labels;
  private final BitParallelSets sets;
  private final int[] sources;
  private final int[] targets;
  private final long[] known;

  // For each open pair: its index, the length through its nearest root, and of the present 64 roots
  // those that may save two hops on that length, and the others that may save one.
  private final int[] pairs = new int[GROUP];
  private final long[] throughRoot = new long[GROUP];
  private final long[] maySaveTwo = new long[GROUP];
  private final long[] maySaveOne = new long[GROUP];
  private int open;

  BitParallelQueries(BitParallelLabels labels, int[] sources, int[] targets, long[] known) {
    this.labels = labels;
    this.sources = sources;
    this.targets = targets;
    this.known = known;
    sets = labels.sets();
  }

  /** Lowers each known distance to that of the shortest path through a root or its neighbours. */
  void improve() {
    for (int from = 0, to; from < known.length; from = to) {
      to = from + Math.min(GROUP, known.length - from);
      readDistances(from, to);
      for (int firstRoot = 0; firstRoot < labels.roots(); firstRoot += Long.SIZE) {
        openPairs(from, to, firstRoot);
        while (open > 0) {
          readNextSets(firstRoot);
          compareNextSets(firstRoot);
        }
      }
    }
  }

  private void readDistances(int from, int to) {
    long loaded = 0;
    for (int i = from; i < to; i++) {
      loaded += labels.prefetch(sources[i]) + labels.prefetch(targets[i]);
    }
    Prefetch.keep(loaded);
  }

  private void openPairs(int from, int to, int firstRoot) {
    for (int i = from; i < to; i++) {
      int a = sources[i];
      int b = targets[i];
      if (labels.reaches(a) && labels.reaches(b)) {
        int least = labels.leastSum(a, b);
        long length = least + labels.remoteHopsOf(a, b);
        long two = labels.doubtfulRoots(a, b, firstRoot, least, true);
        known[i] = Math.min(known[i], length);
        keepIfOpen(i, length, two, labels.doubtfulRoots(a, b, firstRoot, least, false) & ~two);
      }
    }
  }

  /**
   * Drops the roots that could not improve on what is known of a pair, and the pair if none is
   * left.
   */
  private void keepIfOpen(int pair, long length, long two, long one) {
    long saved = length - known[pair];
    long left =
        (maySaveTwo[open] = two & ((saved - 2) >> 63))
            | (maySaveOne[open] = one & ((saved - 1) >> 63));
    pairs[open] = pair;
    throughRoot[open] = length;
    open += (int) ((left | -left) >>> 63);
  }

  private long nextRootBit(int place) {
    long two = maySaveTwo[place];
    return Long.lowestOneBit(two | (maySaveOne[place] & ~((two | -two) >> 63)));
  }

  private void readNextSets(int firstRoot) {
    long loaded = 0;
    for (int place = 0; place < open; place++) {
      int word = 2 * (firstRoot + Long.numberOfTrailingZeros(nextRootBit(place)));
      int a = sources[pairs[place]];
      int b = targets[pairs[place]];
      loaded += sets.page(a)[sets.start(a) + word] + sets.page(b)[sets.start(b) + word];
    }
    Prefetch.keep(loaded);
  }

  private void compareNextSets(int firstRoot) {
    int count = open;
    open = 0;
    for (int place = 0; place < count; place++) {
      long bit = nextRootBit(place);
      int root = firstRoot + Long.numberOfTrailingZeros(bit);
      int pair = pairs[place];
      int a = sources[pair];
      int b = targets[pair];
      int saved =
          BitParallelLabels.hopsSaved(
              sets.page(a), sets.start(a) + 2 * root, sets.page(b), sets.start(b) + 2 * root);
      long excess =
          labels.distanceSum(a, b, root) + labels.remoteHopsOf(a, b) - saved - known[pair];
      known[pair] += excess & (excess >> 63);
      keepIfOpen(pair, throughRoot[place], maySaveTwo[place] & ~bit, maySaveOne[place] & ~bit);
    }
  }
}
