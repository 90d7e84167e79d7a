package dev.troupe.distance.internal.order;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * Plain breadth-first searches that ignore weights and direction, by which a graph's radius is
 * estimated.
 */
public final class RadiusEstimate {
  private RadiusEstimate() {}

  /** The hops to each vertex, or -1. */
  public static int[] depthsFrom(BidirectionalGraph graph, int source) {
    return depthsFromEach(graph, new int[] {source}, 0);
  }

  /**
   * The hops to each vertex from the first source in its component, or -1. The first {@code
   * removed} sources are taken out of the graph, and have the depth 0.
   */
  static int[] depthsFromEach(BidirectionalGraph graph, int[] sources, int removed) {
    int[] depths = new int[graph.vertexCount()];
    Arrays.fill(depths, -1);
    for (int i = 0; i < removed; i++) {
      depths[sources[i]] = 0;
    }
    int[] queue = new int[depths.length];
    int head = 0;
    int tail = 0;
    for (int source : sources) {
      if (depths[source] < 0) {
        depths[source] = 0;
        queue[tail++] = source;
      }
      for (; head < tail; head++) {
        for (int direction = 0; direction < graph.directionCount(); direction++) {
          tail = visit(graph.arcs(direction).arcs(), queue[head], depths, queue, tail);
        }
      }
    }
    return depths;
  }

  private static int visit(Adjacency arcs, int v, int[] depths, int[] queue, int tail) {
    int size = tail;
    for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
      int w = arcs.targets()[arc];
      if (depths[w] < 0) {
        depths[w] = depths[v] + 1;
        queue[size++] = w;
      }
    }
    Coroutine.checkpoint(1L + arcs.degree(v));
    return size;
  }
}
