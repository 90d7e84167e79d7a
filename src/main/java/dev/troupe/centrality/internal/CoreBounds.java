package dev.troupe.centrality.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;

/**
 * Lowers the upper bounds on the core numbers of one range of vertices, for a graph that nobody
 * holds whole (Montresor, De Pellegrini, Miorandi 2013; Wen et al. 2016).
 *
 * <p>A bound starts at the degree. It falls to the greatest k for which the vertex has k neighbours
 * whose bounds are k or more. When no bound can fall, they are the core numbers. Within the range
 * this goes on until none can, and a vertex is looked at again only when it has lost the neighbours
 * that supported its bound.
 */
public final class CoreBounds {

  /**
   * The new bounds of a range.
   *
   * @param unsettled a bitmap of the other ranges in which a bound may now fall
   */
  public record Lowered(int[] bounds, long[] unsettled) {}

  private final Adjacency rows;
  private final int first;
  private final int[] lastBounds;
  private final int[] rangeStarts;
  private final int[] bounds;

  /**
   * For each row, its neighbours whose bounds are at least its own. It is 0 until the row has been
   * looked at.
   */
  private final int[] support;

  private final boolean[] isQueued;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final long[] unsettled;
  private int[] neighboursByBound = {};

  private CoreBounds(Adjacency rows, int first, int[] lastBounds, int[] rangeStarts) {
    this.rows = rows;
    this.first = first;
    this.lastBounds = lastBounds;
    this.rangeStarts = rangeStarts;
    bounds = Arrays.copyOfRange(lastBounds, first, first + rows.vertexCount());
    support = new int[bounds.length];
    isQueued = new boolean[bounds.length];
    unsettled = Bitmaps.empty(rangeStarts.length);
  }

  /**
   * Lowers the bounds of a range as far as the bounds of all other vertices allow.
   *
   * @param rows the edges of the vertices from {@code first} on
   * @param rangeStarts the first vertex of every range
   */
  public static Lowered lower(Adjacency rows, int first, int[] lastBounds, int[] rangeStarts) {
    return new CoreBounds(rows, first, lastBounds, rangeStarts).lower();
  }

  private Lowered lower() {
    for (int row = 0; row < bounds.length; row++) {
      isQueued[row] = true;
      queue.enqueue(row);
    }
    WorkMeter meter = new WorkMeter();
    while (!queue.isEmpty()) {
      int row = queue.dequeueInt();
      isQueued[row] = false;
      int before = bounds[row];
      recompute(row);
      if (bounds[row] < before) {
        withdrawSupport(row, before);
      }
      meter.add(4L * (1 + rows.degree(row)));
    }
    return new Lowered(bounds, unsettled);
  }

  private void recompute(int row) {
    int bound = bounds[row];
    if (neighboursByBound.length <= bound) {
      neighboursByBound = new int[bound + 1];
    }
    Arrays.fill(neighboursByBound, 0, bound + 1, 0);
    for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
      neighboursByBound[Math.min(bound, boundOf(rows.targets()[arc]))]++;
    }
    int atLeast = neighboursByBound[bound];
    while (atLeast < bound) {
      atLeast += neighboursByBound[--bound];
    }
    bounds[row] = bound;
    support[row] = atLeast;
  }

  /**
   * A bound outside the range may be falling at the same time, so any that is above the new one may
   * be affected.
   */
  private void withdrawSupport(int row, int before) {
    int unsettledUpTo = 0;
    for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
      int w = rows.targets()[arc];
      if (isInRange(w)) {
        int other = w - first;
        if (bounds[other] > bounds[row]
            && bounds[other] <= before
            && --support[other] < bounds[other]
            && !isQueued[other]) {
          isQueued[other] = true;
          queue.enqueue(other);
        }
      } else if (w >= unsettledUpTo && lastBounds[w] > bounds[row]) {
        int place = Arrays.binarySearch(rangeStarts, w);
        int range = place >= 0 ? place : ~place - 1;
        Bitmaps.set(unsettled, range);
        unsettledUpTo = range + 1 < rangeStarts.length ? rangeStarts[range + 1] : Integer.MAX_VALUE;
      }
    }
  }

  private int boundOf(int vertex) {
    return isInRange(vertex) ? bounds[vertex - first] : lastBounds[vertex];
  }

  private boolean isInRange(int vertex) {
    return vertex >= first && vertex - first < bounds.length;
  }
}
