package dev.troupe.testing;

import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.Graph;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Vertex functions and vertex programs as a user might write them. */
public final class SampleCode {
  private SampleCode() {}

  /** The number of other vertices within two hops. */
  public record TwoHops() implements VertexFunction {
    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      int[] lastSeenBy = new int[graph.vertexCount()];
      Arrays.fill(lastSeenBy, -1);
      ArcCursor first = graph.cursor();
      ArcCursor second = graph.cursor();
      return vertex -> {
        IntUnaryOperator countOnce =
            other -> {
              int count = lastSeenBy[other] == vertex || other == vertex ? 0 : 1;
              lastSeenBy[other] = vertex;
              return count;
            };
        int count = 0;
        for (first.out(vertex); first.next(); ) {
          count += countOnce.applyAsInt(first.neighbour());
          for (second.out(first.neighbour()); second.next(); ) {
            count += countOnce.applyAsInt(second.neighbour());
          }
        }
        return count;
      };
    }
  }

  /**
   * The distances from a source by Bellman and Ford's method. Sum 0 adds up their square roots, so
   * its last bits depend on the order of its terms.
   */
  public record Distances(int source) implements VertexProgram.OfDouble {
    @Override
    public double first(Vertex vertex) {
      return vertex.index() == source ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double step(Vertex vertex, IntToDoubleFunction last) {
      double least = last.applyAsDouble(vertex.index());
      for (ArcCursor arcs = vertex.in(); arcs.next(); ) {
        least = Math.min(least, last.applyAsDouble(arcs.neighbour()) + Math.abs(arcs.weight()));
      }
      vertex.addToSum(0, Double.isFinite(least) ? Math.sqrt(least) : 0);
      return least;
    }
  }
}
