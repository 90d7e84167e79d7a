package dev.troupe.exf.internal;

/**
 * Corrects the ways that close a triangle: the third link lowers their degree by its arcs.
 *
 * <p>Each triangle is found once, from its middle vertex c: mark the neighbours above c, and for
 * each neighbour below, scan the end of its row. As vertices are numbered by degree, no row has
 * more than √(2m) entries above its own vertex.
 */
final class Triangles {
  private final LinkGraph graph;
  private final ForceSums sums;
  private final int[] offsets;
  private final int[] targets;
  private final long[] terms;

  /** By vertex: its place among the neighbours above the centre, from 1; else 0. */
  private final char[] marks;

  private final int[] hits;
  private final int[] outDegreeAt;
  private final long[] changeOfT;
  private final long[] changeOfS;

  Triangles(LinkGraph graph, ForceSums sums) {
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
    for (int entry = offsets[centre]; entry < split; entry++) {
      steps +=
          graph.directions() == null
              ? closeMutual(centre, targets[entry])
              : closeDirected(centre, entry, split);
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

  /** With arcs both ways, each corner has four ways in the triangle, and each loses 2. */
  private int closeMutual(int centre, int low) {
    int count = 0;
    int last = offsets[low + 1] - 1;
    int entry = last;
    for (; targets[entry] > centre; entry--) {
      int place = marks[targets[entry]];
      hits[count] = place;
      count += -place >>> 31;
    }
    if (count > 0) {
      int open = graph.outDegrees()[centre] + graph.outDegrees()[low] - 4 + EntropyTable.SHIFT;
      long total = 0;
      for (int i = 0; i < count; i++) {
        int place = hits[i];
        int degree = open + outDegreeAt[place];
        long change = 4 * (terms[degree - 2] - terms[degree]);
        changeOfT[place] -= 8;
        changeOfS[place] += change;
        total += change;
      }
      sums.add(low, -8L * count, total);
      sums.add(centre, -8L * count, total);
    }
    return last - entry + 1;
  }

  private int closeDirected(int centre, int lowEntry, int split) {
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
        int ways = ClosedWays.of(centreToLow, centreToHigh, lowToHigh);
        long lessOne = ClosedWays.lacksOne(ways) ? terms[closed] - terms[closed + 1] : 0;
        long lessTwo = ClosedWays.lacksTwo(ways) ? terms[closed] - terms[closed + 2] : 0;
        sums.add(
            centre, ClosedWays.weigh(ways, 0, -1, -2), ClosedWays.weigh(ways, 0, lessOne, lessTwo));
        sums.add(
            low, ClosedWays.weigh(ways, 1, -1, -2), ClosedWays.weigh(ways, 1, lessOne, lessTwo));
        changeOfT[place] += ClosedWays.weigh(ways, 2, -1, -2);
        changeOfS[place] += ClosedWays.weigh(ways, 2, lessOne, lessTwo);
      }
    }
    return last - entry + 1;
  }
}
