package dev.troupe.bench.internal.suite;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import java.util.Random;
import java.util.function.IntUnaryOperator;

/** Stars, paths and acyclic graphs, for which Troupe has no generator. */
final class GrownGraphs {
  private GrownGraphs() {}

  /**
   * Builds a graph in which each vertex has edges from some earlier vertices, with weights from 1
   * to 9.
   */
  static Graph of(GraphBuilder builder, int vertices, int edgesEach, IntUnaryOperator earlier) {
    Random random = new Random(2);
    for (int v = 1; v < vertices; v++) {
      for (int edge = 0; edge < edgesEach; edge++) {
        builder.edge("" + earlier.applyAsInt(v), "" + v, random.nextInt(1, 10));
      }
    }
    return builder.build();
  }
}
