package dev.troupe.graph.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.internal.slicing.Coroutine;
import java.util.ArrayList;
import java.util.List;

/**
 * The vertices from {@code from} up to {@code to}, with the numbers of arcs in their outgoing and
 * in their incoming rows. An undirected graph has no separate incoming rows, so {@code inArcs} is
 * 0.
 */
public record VertexRange(int from, int to, long outArcs, long inArcs) {

  /** What a vertex costs beside its arcs, in steps of one arc. */
  public static final int STEPS_PER_VERTEX = 16;

  /**
   * A range has about this many arcs at most, which take 4 MB, so that a node can hold and move
   * several.
   */
  public static final int MOST_STEPS = 1 << 20;

  /** Enough to keep the workers of a large machine busy. */
  private static final int LEAST_RANGES = 64;

  /** Like {@link #partition(RangeReadableGraph, long)}, for a single pass on one thread. */
  public static List<VertexRange> partition(RangeReadableGraph graph) {
    return partition(graph, MOST_STEPS);
  }

  /**
   * Splits the vertices into ranges of about equal work, and of at least the given steps. The
   * ranges depend only on the graph, so a node that has cached one can use it in the next job too,
   * whatever its kind.
   */
  public static List<VertexRange> partition(RangeReadableGraph graph, long leastSteps) {
    int n = graph.vertexCount();
    long wanted = Math.min(MOST_STEPS, Math.max(leastSteps, whole(graph).steps() / LEAST_RANGES));
    List<VertexRange> ranges = new ArrayList<>();
    for (int from = 0, to = 0; from < n; from = to) {
      long out = 0;
      long in = 0;
      do {
        out += graph.outDegree(to);
        in += graph.isDirected() ? graph.inDegree(to) : 0;
        to++;
      } while (to < n && out + in + (long) STEPS_PER_VERTEX * (to - from) < wanted);
      ranges.add(new VertexRange(from, to, out, in));
      Coroutine.checkpoint((long) to - from);
    }
    return ranges;
  }

  /** The range of all vertices. */
  public static VertexRange whole(GraphSource graph) {
    long edges = graph.edgeCount();
    return graph.isDirected()
        ? new VertexRange(0, graph.vertexCount(), edges, edges)
        : new VertexRange(0, graph.vertexCount(), 2 * edges, 0);
  }

  public int size() {
    return to - from;
  }

  /** The steps of a pass over the range's vertices and all their rows. */
  public long steps() {
    return (long) STEPS_PER_VERTEX * size() + outArcs + inArcs;
  }
}
