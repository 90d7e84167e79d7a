package dev.troupe.exf.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;

/**
 * Corrects the ways that close a triangle: the third link lowers their degree by its arcs.
 *
 * <p>Each triangle is found once, from its middle vertex c: mark the neighbours above c, and for
 * each neighbour below, scan the end of its row. As vertices are numbered by degree, no row has
 * more than √(2m) entries above its own vertex.
 */
final class TriangleCorrections {
  private static final int BLOCK = 64;
  private static final int SCAN_STRIDE = 8;

  private final int[] outDegrees;
  private final ExpectedForceSums sums;
  private final long[] terms;

  /**
   * For each neighbour with a higher number than the centre, its index among those, from 1. It is 0
   * for all other vertices.
   */
  private final char[] marks;

  private final int[] hits;
  private final int[] outDegreeAt;
  private final long[] changeOfT;
  private final long[] changeOfS;

  /** Scratch arrays for a block of the neighbours with lower numbers than the centre. */
  private final int[] rowEnds = new int[BLOCK];

  private final int[] rowLengths = new int[BLOCK];
  private final int[] lowDegrees = new int[BLOCK];
  private final int[] lowTriangles = new int[BLOCK];
  private final long[] lowChange = new long[BLOCK];

  /**
   * Allocates scratch memory for a graph whose rows of links have {@code entries} entries in all.
   */
  TriangleCorrections(
      int[] outDegrees, EntropyTable entropy, long entries, ExpectedForceSums sums) {
    this.outDegrees = outDegrees;
    this.sums = sums;
    terms = entropy.terms();
    marks = new char[outDegrees.length];

    int most = (int) Math.sqrt((double) entries) + 2;
    hits = new int[most];
    outDegreeAt = new int[most];
    changeOfT = new long[most];
    changeOfS = new long[most];
  }

  /**
   * Corrects the triangles whose middle vertex is this centre, and returns the steps that it took.
   *
   * @param links has the centre's row: first those lower neighbours whose triangles are wanted, and
   *     then all the higher ones
   * @param lows has a row for each of those lower neighbours, by its number, which ends with all
   *     its higher neighbours in ascending order
   */
  long add(LinkRows links, int row, int centre, LinkRows lows) {
    int[] offsets = links.offsets();
    int[] targets = links.targets();
    int split = links.firstAbove(row, centre);
    int above = offsets[row + 1] - split;
    if (above == 0 || split == offsets[row]) {
      return 1;
    }
    if (above > Character.MAX_VALUE) {
      throw new BadInputException(
          "the graph is too dense for Expected Force: it has over 65,535 vertices with that many neighbours each");
    }
    for (int place = 1; place <= above; place++) {
      int w = targets[split + place - 1];
      marks[w] = (char) place;
      outDegreeAt[place] = outDegrees[w];
    }
    long steps = above;
    for (int block = offsets[row]; block < split; block += BLOCK) {
      int size = Math.min(BLOCK, split - block);
      prefetchRows(targets, block, size, lows);
      long before = steps;
      for (int i = 0; i < size; i++) {
        steps +=
            links.directions() == null
                ? correctUndirected(centre, i, lows.targets())
                : correctDirected(links, centre, block + i, split, lows);
      }
      if (links.directions() == null) {
        addBlockToSums(targets, centre, block, size);
      }
      Coroutine.checkpoint(steps - before);
    }
    for (int place = 1; place <= above; place++) {
      int w = targets[split + place - 1];
      marks[w] = 0;
      if (changeOfT[place] != 0) {
        sums.add(w, changeOfT[place], changeOfS[place]);
        changeOfT[place] = 0;
        changeOfS[place] = 0;
      }
    }
    return steps;
  }

  /** Loads the ends of some rows in one loop, so that the cache misses overlap. */
  private void prefetchRows(int[] neighbours, int firstEntry, int size, LinkRows lows) {
    int[] offsets = lows.offsets();
    int[] targets = lows.targets();
    for (int i = 0; i < size; i++) {
      int low = neighbours[firstEntry + i];
      lowDegrees[i] = outDegrees[low];
      rowEnds[i] = offsets[low + 1];
      rowLengths[i] = offsets[low + 1] - offsets[low];
    }
    int sum = 0;
    for (int i = 0; i < size; i++) {
      int last = rowEnds[i] - 1;
      int reach = rowLengths[i] - 1;
      sum +=
          targets[last] + targets[last - Math.min(reach, 16)] + targets[last - Math.min(reach, 32)];
    }
    Prefetch.keep(sum);
  }

  /**
   * In an undirected graph each corner has four ways in the triangle, and the degree of each falls
   * by 2.
   */
  private int correctUndirected(int centre, int inBlock, int[] targets) {
    int end = rowEnds[inBlock];
    int first = end - rowLengths[inBlock];
    // The scan may begin a few entries early, because no vertex up to the centre is marked. Knowing
    // its length beforehand lets the compiler unroll it.
    int entry = Math.max(first, end - SCAN_STRIDE);
    while (targets[entry] > centre) {
      entry = Math.max(first, entry - SCAN_STRIDE);
    }
    int count = listMarked(targets, entry, end);
    int open = outDegrees[centre] + lowDegrees[inBlock] - 4 + EntropyTable.SHIFT;
    long total = 0;
    for (int i = 0; i < count; i++) {
      int place = hits[i];
      int degree = open + outDegreeAt[place];
      long change = 4 * (terms[degree - 2] - terms[degree]);
      changeOfT[place] -= 8;
      changeOfS[place] += change;
      total += change;
    }
    lowTriangles[inBlock] = count;
    lowChange[inBlock] = total;
    return end - entry;
  }

  private int listMarked(int[] targets, int from, int to) {
    int count = 0;
    for (int entry = from; entry < to; entry++) {
      int place = marks[targets[entry]];
      hits[count] = place;
      count += -place >>> 31;
    }
    return count;
  }

  private void addBlockToSums(int[] targets, int centre, int firstEntry, int size) {
    for (int i = 0; i < size; i++) {
      if (lowTriangles[i] > 0) {
        sums.add(targets[firstEntry + i], -8L * lowTriangles[i], lowChange[i]);
        sums.add(centre, -8L * lowTriangles[i], lowChange[i]);
      }
    }
  }

  private int correctDirected(LinkRows links, int centre, int lowEntry, int split, LinkRows lows) {
    int[] targets = lows.targets();
    int low = links.targets()[lowEntry];
    int centreToLow = links.direction(lowEntry);
    int pair = outDegrees[centre] + outDegrees[low] + EntropyTable.SHIFT;
    int last = lows.offsets()[low + 1] - 1;
    int entry = last;
    for (; targets[entry] > centre; entry--) {
      int place = marks[targets[entry]];
      if (place != 0) {
        int centreToHigh = links.direction(split + place - 1);
        int lowToHigh = lows.direction(entry);
        int closed =
            pair
                + outDegreeAt[place]
                - Integer.bitCount(centreToLow | centreToHigh << 2 | lowToHigh << 4);
        int ways = DirectedTriangleWays.of(centreToLow, centreToHigh, lowToHigh);
        long lessOne = DirectedTriangleWays.lacksOne(ways) ? terms[closed] - terms[closed + 1] : 0;
        long lessTwo = DirectedTriangleWays.lacksTwo(ways) ? terms[closed] - terms[closed + 2] : 0;
        sums.add(
            centre,
            DirectedTriangleWays.sumForCorner(ways, 0, -1, -2),
            DirectedTriangleWays.sumForCorner(ways, 0, lessOne, lessTwo));
        sums.add(
            low,
            DirectedTriangleWays.sumForCorner(ways, 1, -1, -2),
            DirectedTriangleWays.sumForCorner(ways, 1, lessOne, lessTwo));
        changeOfT[place] += DirectedTriangleWays.sumForCorner(ways, 2, -1, -2);
        changeOfS[place] += DirectedTriangleWays.sumForCorner(ways, 2, lessOne, lessTwo);
      }
    }
    return last - entry + 1;
  }
}
