package dev.troupe.examples;

import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.Graph;
import dev.troupe.vertex.VertexFunction;
import java.util.function.IntToDoubleFunction;

/** The triangles at each vertex of an undirected graph. */
public record Triangles() implements VertexFunction {
  @Override
  public IntToDoubleFunction forWorker(Graph graph) {
    boolean[] isNeighbour = new boolean[graph.vertexCount()];
    ArcCursor near = graph.cursor();
    ArcCursor far = graph.cursor();
    return vertex -> {
      for (near.out(vertex); near.next(); ) {
        isNeighbour[near.neighbour()] = true;
      }
      long triangles = 0;
      for (near.out(vertex); near.next(); ) {
        isNeighbour[near.neighbour()] = false;
        for (far.out(near.neighbour()); far.next(); ) {
          triangles += isNeighbour[far.neighbour()] ? 1 : 0;
        }
      }
      return (double) triangles;
    };
  }
}
