package dev.troupe.exf.internal;

import java.util.stream.IntStream;

/**
 * A table of the ways that lie within a directed triangle, for each of its 64 patterns of arcs. A
 * way uses two of the three links, and the third is one arc or two opposite ones. An entry has a
 * byte for each corner as the seed. The low four bits count the ways whose third link is one arc,
 * and the high four those where it is two.
 */
final class DirectedTriangleWays {
  private static final int[] BY_PATTERN =
      IntStream.range(0, 64).map(DirectedTriangleWays::count).toArray();

  private DirectedTriangleWays() {}

  /**
   * Returns the table entry for a triangle, given the directions of its links from corner 0 to 1,
   * from 0 to 2 and from 1 to 2.
   */
  static int of(int first, int second, int third) {
    return BY_PATTERN[first | second << 2 | third << 4];
  }

  static boolean lacksOne(int ways) {
    return (ways & 0x0F0F0F) != 0;
  }

  static boolean lacksTwo(int ways) {
    return (ways & 0xF0F0F0) != 0;
  }

  /** Adds one of two values for each way from a corner, by the number of arcs in its third link. */
  static long sumForCorner(int ways, int corner, long ifOneArc, long ifTwoArcs) {
    return (ways >>> (8 * corner) & 15) * ifOneArc + (ways >>> (8 * corner + 4) & 15) * ifTwoArcs;
  }

  private static int count(int pattern) {
    int[][] arc = {
      {0, pattern & 1, pattern >> 2 & 1},
      {pattern >> 1 & 1, 0, pattern >> 4 & 1},
      {pattern >> 3 & 1, pattern >> 5 & 1, 0}
    };
    int entry = 0;
    for (int seed = 0; seed < 3; seed++) {
      int[] byUnusedArcs = new int[3];
      for (int a : new int[] {(seed + 1) % 3, (seed + 2) % 3}) {
        int b = 3 - seed - a;
        byUnusedArcs[arc[a][b] + arc[b][a]] += arc[seed][a] * arc[seed][b];
        byUnusedArcs[arc[seed][b] + arc[b][seed]] += arc[seed][a] * arc[a][b];
      }
      entry |= (byUnusedArcs[1] | byUnusedArcs[2] << 4) << (8 * seed);
    }
    return entry;
  }
}
