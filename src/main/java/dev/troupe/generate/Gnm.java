package dev.troupe.generate;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.Rng;
import java.util.List;

/**
 * Generates G(n, m) by drawing random edges and rejecting repeats. For a dense graph, it draws the
 * edges to leave out instead.
 */
final class Gnm {
  private Gnm() {}

  static List<EdgeBatch> draw(int vertices, int edges, boolean connected, Rng random) {
    long absent = EdgeSet.pairs(vertices) - edges;
    boolean dense = absent < edges;
    EdgeSet present = new EdgeSet(dense ? vertices : edges);
    if (connected) {
      addSpanningTree(present, vertices, random);
    }
    if (!dense) {
      while (present.size() < edges) {
        present.add(random.nextInt(vertices), random.nextInt(vertices));
      }
      return present.edges();
    }
    EdgeSet leftOut = new EdgeSet((int) absent);
    while (leftOut.size() < absent) {
      int a = random.nextInt(vertices);
      int b = random.nextInt(vertices);
      if (present.canAdd(a, b)) {
        leftOut.add(a, b);
      }
    }
    return leftOut.complement(vertices);
  }

  /** Aldous's (1990) construction of a uniformly random labelled tree. */
  private static void addSpanningTree(EdgeSet edges, int vertices, Rng random) {
    int[] labels = random.permutation(vertices);
    for (int v = 1; v < vertices; v++) {
      edges.add(labels[v], labels[Math.min(random.nextInt(vertices), v - 1)]);
    }
  }
}
