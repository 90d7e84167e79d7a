package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.Ranged;
import dev.troupe.graph.internal.VertexRange;
import dev.troupe.internal.Bits;
import dev.troupe.internal.Coroutine;
import java.util.List;

/**
 * What the plan of a partitioned search holds, as no worker holds the whole graph.
 *
 * @param unvisited the vertices not yet reached that an arc leads to
 */
public record PartitionedSearch(Tree tree, long[] unvisited, List<VertexRange> ranges) {
  public static PartitionedSearch from(Ranged graph, int source) {
    int n = graph.vertexCount();
    long[] unvisited = Bits.empty(n);
    for (int v = 0; v < n; v++) {
      if (graph.inDegree(v) > 0) {
        Bits.set(unvisited, v);
      }
    }
    Bits.clear(unvisited, source);
    Coroutine.checkpoint(n);
    return new PartitionedSearch(Tree.rootedAt(graph, source), unvisited, VertexRange.cut(graph));
  }
}
