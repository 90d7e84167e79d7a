package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;

/**
 * What the plan of a partitioned search holds, as no worker holds the whole graph.
 *
 * @param unvisited the vertices not yet reached that an arc leads to
 */
public record PartitionedBfsState(PackedBfsTree tree, long[] unvisited) {
  public static PartitionedBfsState from(RangeReadableGraph graph, BfsScope scope) {
    int n = graph.vertexCount();
    long[] unvisited = Bitmaps.empty(n);
    for (int v = 0; v < n; v++) {
      if (graph.inDegree(v) > 0) {
        Bitmaps.set(unvisited, v);
      }
    }
    for (int source : scope.sources()) {
      Bitmaps.clear(unvisited, source);
    }
    Coroutine.checkpoint(n);
    return new PartitionedBfsState(PackedBfsTree.rootedAt(graph, scope), unvisited);
  }
}
