package dev.troupe.bfs.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.Coroutine;

/**
 * The vertices of one level.
 *
 * @param vertices ascending
 * @param edges the arcs that leave them
 */
public record Frontier(int[] vertices, long edges) {
  /** Takes the array over, and sorts it. */
  public static Frontier of(GraphSource graph, int[] vertices) {
    new RadixSorter(graph.vertexCount()).sort(vertices, 0, vertices.length);
    Coroutine.checkpoint(vertices.length);
    long edges = 0;
    for (int v : vertices) {
      edges += graph.outDegree(v);
    }
    return new Frontier(vertices, edges);
  }
}
