package dev.troupe.distance.internal;

import dev.troupe.graph.internal.Metric;
import java.util.stream.IntStream;

/**
 * Akiba's bit-parallel labels, for undirected hops: one search covers a root and up to 64 of its
 * neighbours. Each vertex keeps its distance to the root, and which neighbours are nearer to it by
 * one, or as near.
 *
 * @param roots a multiple of 8
 * @param distances by vertex, a byte per root, so that eight are compared at once
 * @param sets by vertex and root: the nearer neighbours, and then those as near
 */
public record BitParallel(int roots, long[] distances, long[] sets) {
  public static final BitParallel NONE = new BitParallel(0, new long[0], new long[0]);

  /** Stands for no path. Two distances must add up to less than 128. */
  static final int FAR = 63;

  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  /** All roots lie in one component. */
  boolean reaches(int vertex) {
    return roots > 0 && (distances[vertex * (roots / 8)] & 0xFF) != FAR;
  }

  /** A bit for each listed vertex, set unless these labels put it within a bound of the source. */
  long uncovered(int source, int bound, int[] vertices, int from, int to) {
    int words = roots / 8;
    long open = 0;
    long doubtful = 0;
    for (int i = from; i < to; i++) {
      long sure = 0;
      long near = 0;
      for (int w = 0; w < words; w++) {
        long sums = distances[source * words + w] + distances[vertices[i] * words + w];
        sure |= atMost(sums, bound);
        near |= atMost(sums, bound + 2);
      }
      open |= (~(sure | -sure) >>> 63) << (i - from);
      doubtful |= ((near | -near) >>> 63) << (i - from);
    }
    doubtful &= open;
    long warmth = 0;
    for (long rest = doubtful; rest != 0; rest &= rest - 1) {
      int at = 2 * roots * vertices[from + Long.numberOfTrailingZeros(rest)];
      warmth |= sets[at] & sets[at + 1];
      warmth |= sets[at + 8] & sets[at + 9];
    }
    // No neighbour is in both sets, so this changes nothing; it keeps the loads that warm the
    // cache.
    for (long rest = doubtful | (warmth & open); rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      if (within(source, vertices[from + i], bound)) {
        open &= ~(1L << i);
      }
    }
    return open;
  }

  /** The shortest way through any root or its neighbours. */
  long distance(int a, int b) {
    if (!reaches(a) || !reaches(b)) {
      return Metric.UNREACHABLE;
    }
    int words = roots / 8;
    int best = 2 * FAR - 2;
    for (int w = 0; w < words; w++) {
      long sums = distances[a * words + w] + distances[b * words + w];
      for (long less = atMost(sums, best - 1); less != 0; less &= atMost(sums, best - 1)) {
        best = (int) (sums >>> (Long.numberOfTrailingZeros(less) - 7)) & 0xFF;
        if (best == 0) {
          return 0;
        }
      }
    }
    int least = best;
    for (int w = 0; w < words; w++) {
      long sums = distances[a * words + w] + distances[b * words + w];
      for (long near = atMost(sums, best + 1); near != 0; near &= near - 1) {
        int place = Long.numberOfTrailingZeros(near) >>> 3;
        least =
            Math.min(least, ((int) (sums >>> (8 * place)) & 0xFF) - saving(a, b, 8 * w + place));
      }
    }
    return least;
  }

  long entryCount() {
    return roots == 0
        ? 0
        : roots * IntStream.range(0, distances.length / (roots / 8)).filter(this::reaches).count();
  }

  /** With the record of vertex {@code from[v]} at v. */
  BitParallel moved(int[] from) {
    BitParallel moved = new BitParallel(roots, new long[distances.length], new long[sets.length]);
    for (int v = 0; roots > 0 && v < from.length; v++) {
      System.arraycopy(
          distances, from[v] * (roots / 8), moved.distances, v * (roots / 8), roots / 8);
      System.arraycopy(sets, from[v] * 2 * roots, moved.sets, v * 2 * roots, 2 * roots);
    }
    return moved;
  }

  private boolean within(int a, int b, int bound) {
    int words = roots / 8;
    for (int w = 0; w < words; w++) {
      long sums = distances[a * words + w] + distances[b * words + w];
      for (long near = atMost(sums, bound + 2); near != 0; near &= near - 1) {
        int place = Long.numberOfTrailingZeros(near) >>> 3;
        if (((int) (sums >>> (8 * place)) & 0xFF) - saving(a, b, 8 * w + place) <= bound) {
          return true;
        }
      }
    }
    return false;
  }

  /** The hops saved by going through one of the root's neighbours instead of the root. */
  private int saving(int a, int b, int root) {
    int i = 2 * (a * roots + root);
    int j = 2 * (b * roots + root);
    long both = sets[i] & sets[j];
    long either = both | (sets[i] & sets[j + 1]) | (sets[i + 1] & sets[j]);
    return (int) (((both | -both) >>> 63) + ((either | -either) >>> 63));
  }

  /** The top bit of each byte that is at most the bound. */
  private static long atMost(long bytes, int bound) {
    return (((bound * ONES) | TOPS) - bytes) & TOPS;
  }
}
