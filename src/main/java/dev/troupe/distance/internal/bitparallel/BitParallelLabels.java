package dev.troupe.distance.internal.bitparallel;

import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.stream.IntStream;

/**
 * Akiba's bit-parallel labels, for hops in an undirected graph. One search covers a root r and up
 * to 64 of its neighbours. Each vertex v keeps d(r, v) and two sets of those neighbours: the ones
 * at distance d(r, v) − 1 from v, and the ones at distance d(r, v). The best path from a to b
 * through r or a neighbour is d(a, r) + d(r, b), less 2 if their nearer sets meet, or else less 1
 * if one's nearer set meets the other's equally near set.
 *
 * @param roots a multiple of 8
 * @param distancesAndDigests for each vertex, a byte per root with its distance, and then a byte
 *     per root with a digest, so that eight roots are compared at once. A digest is the OR of the
 *     eight bytes of the nearer set. Two sets whose digests share no bit are disjoint, and need not
 *     be read
 * @param remoteHops for each vertex, how much further than {@link #GREATEST_RADIUS} it is from the
 *     first root. Its distances are stored less that, so that they fit in their bytes. It is empty
 *     if no vertex is so far away
 */
public record BitParallelLabels(
    int roots, long[] distancesAndDigests, BitParallelSets sets, int[] remoteHops)
    implements RootDistances {
  public static final BitParallelLabels NONE =
      new BitParallelLabels(0, new long[0], new BitParallelSets(0, new long[0][]), new int[0]);

  /** Within this many hops of one vertex, any two are nearer than {@link #UNREACHED}. */
  public static final int GREATEST_RADIUS = 31;

  /** Stands for no path. Two distances must add up to less than 128. */
  static final int UNREACHED = 63;

  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  static BitParallelLabels allocate(int roots, int vertices, int[] remoteHops) {
    return new BitParallelLabels(
        roots,
        new long[roots / 4 * vertices],
        BitParallelSets.allocate(roots, vertices),
        remoteHops);
  }

  static long digest(long set) {
    long half = set | set >>> 32;
    long quarter = half | half >>> 16;
    return (quarter | quarter >>> 8) & 0xFF;
  }

  /**
   * Returns whether the roots reach a vertex. They all lie in one component, so only the first root
   * is checked.
   */
  @Override
  public boolean reaches(int vertex) {
    return roots > 0 && (distancesAndDigests[vertex * (roots / 4)] & 0xFF) != UNREACHED;
  }

  /**
   * Bit i is set unless these labels show a path of at most {@code bound} hops from the source to
   * {@code vertices[from + i]}.
   */
  public long uncovered(int source, int bound, int[] vertices, int from, int to) {
    int words = roots / 8;
    long open = 0;
    long doubtful = 0;
    for (int i = from; i < to; i++) {
      long sure = 0;
      long near = 0;
      int stored = storedBound(source, vertices[i], bound);
      for (int w = 0; w < words; w++) {
        long sums = distanceSums(source, vertices[i], w);
        sure |= atMost(sums, stored);
        near |= atMost(sums, stored + 2);
      }
      open |= (~(sure | -sure) >>> 63) << (i - from);
      doubtful |= ((near | -near) >>> 63) << (i - from);
    }
    doubtful &= open;
    long loaded = 0;
    for (long rest = doubtful; rest != 0; rest &= rest - 1) {
      int v = vertices[from + Long.numberOfTrailingZeros(rest)];
      long[] page = sets.page(v);
      loaded +=
          page[sets.start(v)]
              & page[sets.start(v) + 1]
              & distancesAndDigests[2 * words * (v + 1) - 1];
    }
    Prefetch.keep(loaded);
    for (long rest = doubtful; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      if (within(source, vertices[from + i], storedBound(source, vertices[from + i], bound))) {
        open &= ~(1L << i);
      }
    }
    return open;
  }

  @Override
  public long prefetch(int vertex) {
    int first = vertex * (roots / 4);
    return roots == 0
        ? 0
        : distancesAndDigests[first]
            | distancesAndDigests[first + roots / 8]
            | distancesAndDigests[first + roots / 4 - 1];
  }

  @Override
  public long improveDistance(int a, int b, long known) {
    if (!reaches(a) || !reaches(b)) {
      return known;
    }
    int least = leastSum(a, b);
    long throughRoot = least + remoteHopsOf(a, b);
    if (known <= throughRoot - 2) {
      return known;
    }
    int saved = 0;
    long[] ofA = sets.page(a);
    long[] ofB = sets.page(b);
    for (int first = 0; first < roots; first += Long.SIZE) {
      for (long rest = doubtfulRoots(a, b, first, least, known < throughRoot);
          rest != 0;
          rest &= rest - 1) {
        int root = first + Long.numberOfTrailingZeros(rest);
        saved =
            Math.max(
                saved,
                hopsSaved(ofA, sets.start(a) + 2 * root, ofB, sets.start(b) + 2 * root)
                    + least
                    - distanceSum(a, b, root));
      }
    }
    return Math.min(known, throughRoot - saved);
  }

  @Override
  public void improveDistances(int[] sources, int[] targets, long[] known) {
    if (roots > 0) {
      new BitParallelQueries(this, sources, targets, known).improve();
    }
  }

  /**
   * Which of 64 roots may have a neighbour that gives a shorter path than any root does.
   *
   * @param least the least sum of the stored distances to a root
   * @param mustSaveTwo whether saving one hop would gain nothing, so that only nearer sets that
   *     overlap can help
   */
  long doubtfulRoots(int a, int b, int firstRoot, int least, boolean mustSaveTwo) {
    long nearest = 0;
    long promising = 0;
    for (int w = firstRoot / 8; w < Math.min(roots, firstRoot + Long.SIZE) / 8; w++) {
      long sums = distanceSums(a, b, w);
      nearest |= packHighBits(atMost(sums, least)) << (8 * w);
      promising |= packHighBits(atMost(sums, least + 1) & digestsOverlap(a, b, w)) << (8 * w);
    }
    return mustSaveTwo ? nearest & promising : nearest | promising;
  }

  int distanceSum(int a, int b, int root) {
    return (int) (distanceSums(a, b, root >>> 3) >>> (8 * root)) & 0xFF;
  }

  long remoteHopsOf(int a, int b) {
    return remoteHops.length == 0 ? 0 : (long) remoteHops[a] + remoteHops[b];
  }

  /** A bound on the distance of two vertices, as one on the sums of their stored distances. */
  private int storedBound(int a, int b, int bound) {
    return remoteHops.length == 0
        ? bound
        : (int) Math.max(0, Math.min(2 * UNREACHED - 2, bound - remoteHopsOf(a, b)));
  }

  @Override
  public long entryCount() {
    return roots == 0
        ? 0
        : roots
            * IntStream.range(0, distancesAndDigests.length / (roots / 4))
                .filter(this::reaches)
                .count();
  }

  /** A copy in which vertex v has the label that {@code from[v]} has here. */
  public BitParallelLabels renumbered(int[] from) {
    BitParallelLabels renumbered =
        allocate(roots, from.length, SlicedLoops.map(remoteHops.length, v -> remoteHops[from[v]]));
    for (int v = 0; roots > 0 && v < from.length; v++) {
      System.arraycopy(
          distancesAndDigests,
          from[v] * (roots / 4),
          renumbered.distancesAndDigests,
          v * (roots / 4),
          roots / 4);
      System.arraycopy(
          sets.page(from[v]),
          sets.start(from[v]),
          renumbered.sets.page(v),
          renumbered.sets.start(v),
          2 * roots);
      Coroutine.checkpoint(roots);
    }
    return renumbered;
  }

  private boolean within(int a, int b, int bound) {
    long[] ofA = sets.page(a);
    long[] ofB = sets.page(b);
    int atA = sets.start(a);
    int atB = sets.start(b);
    int words = roots / 8;
    for (int w = 0; w < words; w++) {
      long sums = distanceSums(a, b, w);
      long doubtful = atMost(sums, bound + 1) | (atMost(sums, bound + 2) & digestsOverlap(a, b, w));
      for (long near = doubtful; near != 0; near &= near - 1) {
        int place = Long.numberOfTrailingZeros(near) >>> 3;
        int word = 2 * (8 * w + place);
        if (((int) (sums >>> (8 * place)) & 0xFF) - hopsSaved(ofA, atA + word, ofB, atB + word)
            <= bound) {
          return true;
        }
      }
    }
    return false;
  }

  /** The length of the shortest path through a root itself, found without a branch. */
  int leastSum(int a, int b) {
    int words = roots / 8;
    long least = ~HIGH_BITS;
    for (int w = 0; w < words; w++) {
      least = bytewiseMin(least, distanceSums(a, b, w));
    }
    least = bytewiseMin(least, least >>> 32);
    least = bytewiseMin(least, least >>> 16);
    return (int) bytewiseMin(least, least >>> 8) & 0xFF;
  }

  /** The sums d(a, r) + d(r, b) for eight roots r, a byte each. */
  private long distanceSums(int a, int b, int word) {
    return distancesAndDigests[a * (roots / 4) + word]
        + distancesAndDigests[b * (roots / 4) + word];
  }

  /** For eight roots, a byte each whose high bit says that the digests of a and b share a bit. */
  private long digestsOverlap(int a, int b, int word) {
    long common =
        distancesAndDigests[(2 * a + 1) * (roots / 8) + word]
            & distancesAndDigests[(2 * b + 1) * (roots / 8) + word];
    return (((common & ~HIGH_BITS) + ~HIGH_BITS) | common) & HIGH_BITS;
  }

  /** The hops saved by going through one of the root's neighbours instead of the root. */
  static int hopsSaved(long[] ofA, int i, long[] ofB, int j) {
    long both = ofA[i] & ofB[j];
    long either = both | (ofA[i] & ofB[j + 1]) | (ofA[i + 1] & ofB[j]);
    return (int) (((both | -both) >>> 63) + ((either | -either) >>> 63));
  }

  /** The top bit of each byte that is at most the bound. */
  private static long atMost(long bytes, int bound) {
    return (((bound * LOW_BITS) | HIGH_BITS) - bytes) & HIGH_BITS;
  }

  /** The minimum of each of the eight pairs of bytes, which must be below 128. */
  private static long bytewiseMin(long x, long y) {
    long yIsLess = ((x | HIGH_BITS) - y) & HIGH_BITS;
    return x ^ ((x ^ y) & (yIsLess - (yIsLess >>> 7)));
  }

  /** Packs the high bits of eight bytes into one byte. */
  private static long packHighBits(long tops) {
    return ((tops >>> 7) * 0x0102040810204080L) >>> 56;
  }
}
