package dev.troupe.generate;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Generates a random regular graph. It pairs edge ends at random, and repairs each self-loop or
 * repeated edge by swapping ends with a valid edge. A dense graph is made as the complement of a
 * sparse one.
 */
final class RandomRegular {
  private static final int SWAPS_BEFORE_RESTART = 1000;

  private RandomRegular() {}

  static List<EdgeBatch> draw(int vertices, int degree, Rng random) {
    boolean dense = degree > (vertices - 1) / 2;
    int[] ends = new int[vertices * (dense ? vertices - 1 - degree : degree)];
    Arrays.setAll(ends, i -> i % vertices);
    while (true) {
      random.shuffle(ends);
      EdgeSet edges = new EdgeSet(ends.length / 2);
      if (pair(ends, edges, random)) {
        return dense ? edges.complement(vertices) : edges.edges();
      }
    }
  }

  private static boolean pair(int[] ends, EdgeSet edges, Rng random) {
    int validEnds = 0;
    for (int i = 0; i < ends.length; i += 2) {
      if (edges.add(ends[i], ends[i + 1])) {
        IntArrays.swap(ends, i, validEnds++);
        IntArrays.swap(ends, i + 1, validEnds++);
      }
    }
    for (; validEnds < ends.length; validEnds += 2) {
      if (validEnds == 0 || !repair(ends, validEnds, edges, random)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Replaces the invalid pair a-b and a random valid edge c-d with a-c and b-d. The valid pairs are
   * those before index {@code faulty}. Returns false if no attempt succeeds.
   */
  private static boolean repair(int[] ends, int faulty, EdgeSet edges, Rng random) {
    int a = ends[faulty];
    int b = ends[faulty + 1];
    for (int attempt = 0; attempt < SWAPS_BEFORE_RESTART; attempt++) {
      int other = random.nextInt(faulty);
      int c = ends[other];
      int d = ends[other ^ 1];
      if (edges.canAdd(a, c) && edges.canAdd(b, d)) {
        edges.remove(c, d);
        edges.add(a, c);
        edges.add(b, d);
        IntArrays.swap(ends, faulty + 1, other);
        return true;
      }
    }
    return false;
  }
}
