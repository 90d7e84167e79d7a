package dev.troupe.generate.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;

/**
 * The graphs of Cai, Fürer and Immerman (1992), which colour refinement cannot tell apart. They
 * serve to test and time isomorphism.
 */
public final class CfiGraphs {
  private CfiGraphs() {}

  /**
   * Replaces each vertex of a cubic graph with a gadget of ten, and crosses the two links of its
   * first few edges.
   */
  public static Graph of(Graph cubic, int twists) {
    GraphBuilder builder = Graph.undirected();
    int edge = 0;
    for (int v = 0; v < cubic.vertexCount(); v++) {
      int[] neighbours = cubic.outNeighbours(v).toArray();
      for (int i = 0; i < neighbours.length; i++) {
        int w = neighbours[i];
        for (int evenSet : new int[] {0b000, 0b011, 0b101, 0b110}) {
          builder.edge(v + "." + evenSet, end(v, w, evenSet >> i & 1));
        }
        if (v < w) {
          int crossed = edge++ < twists ? 1 : 0;
          builder.edge(end(v, w, 0), end(w, v, crossed)).edge(end(v, w, 1), end(w, v, 1 - crossed));
        }
      }
    }
    return builder.build();
  }

  private static String end(int vertex, int neighbour, int bit) {
    return vertex + "." + neighbour + "." + bit;
  }
}
