package dev.troupe.exf.internal;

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

  private final DegreeOrderedGraph graph;
  private final ExpectedForceSums sums;
  private final int[] offsets;
  private final int[] targets;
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
  private final int[] lowTriangles = new int[BLOCK];
  private final long[] lowChange = new long[BLOCK];

  TriangleCorrections(DegreeOrderedGraph graph, ExpectedForceSums sums) {
    this.graph = graph;
    this.sums = sums;
    offsets = graph.links().offsets();
    targets = graph.links().targets();
    terms = graph.entropy().terms();
    marks = new char[graph.links().vertexCount()];
    int most = (int) Math.sqrt(targets.length) + 2;
    hits = new int[most];
    outDegreeAt = new int[most];
    changeOfT = new long[most];
    changeOfS = new long[most];
  }

  /** Returns the steps that it took. */
  long add(int centre) {
    int split = graph.firstAbove(centre);
    int above = offsets[centre + 1] - split;
    if (above == 0 || split == offsets[centre]) {
      return 1;
    }
    for (int place = 1; place <= above; place++) {
      int w = targets[split + place - 1];
      marks[w] = (char) place;
      outDegreeAt[place] = graph.outDegrees()[w];
    }
    long steps = above;
    for (int block = offsets[centre]; block < split; block += BLOCK) {
      int size = Math.min(BLOCK, split - block);
      prefetchRows(block, size);
      long before = steps;
      for (int i = 0; i < size; i++) {
        steps +=
            graph.directions() == null
                ? correctUndirected(centre, i)
                : correctDirected(centre, block + i, split);
      }
      if (graph.directions() == null) {
        addBlockToSums(centre, block, size);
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
  private void prefetchRows(int firstEntry, int size) {
    for (int i = 0; i < size; i++) {
      int low = targets[firstEntry + i];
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
  private int correctUndirected(int centre, int inBlock) {
    int[] targets = this.targets;
    char[] marks = this.marks;
    int[] hits = this.hits;
    int end = rowEnds[inBlock];
    int count = 0;
    int entry = end - 1;
    for (int w = targets[entry]; w > centre; w = targets[--entry]) {
      int place = marks[w];
      hits[count] = place;
      count += -place >>> 31;
    }
    int open = graph.outDegrees()[centre] + rowLengths[inBlock] - 4 + EntropyTable.SHIFT;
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

  private void addBlockToSums(int centre, int firstEntry, int size) {
    for (int i = 0; i < size; i++) {
      if (lowTriangles[i] > 0) {
        sums.add(targets[firstEntry + i], -8L * lowTriangles[i], lowChange[i]);
        sums.add(centre, -8L * lowTriangles[i], lowChange[i]);
      }
    }
  }

  private int correctDirected(int centre, int lowEntry, int split) {
    int low = targets[lowEntry];
    int centreToLow = graph.direction(lowEntry);
    int pair = graph.outDegrees()[centre] + graph.outDegrees()[low] + EntropyTable.SHIFT;
    int last = offsets[low + 1] - 1;
    int entry = last;
    for (; targets[entry] > centre; entry--) {
      int place = marks[targets[entry]];
      if (place != 0) {
        int centreToHigh = graph.direction(split + place - 1);
        int lowToHigh = graph.direction(entry);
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
