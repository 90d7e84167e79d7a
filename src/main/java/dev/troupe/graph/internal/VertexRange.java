package dev.troupe.graph.internal;

import dev.troupe.internal.slicing.Coroutine;
import java.util.ArrayList;
import java.util.List;

/** Consecutive vertices, and the bytes that their rows take in both directions. */
public record VertexRange(int from, int to, long bytes) {
  private static final int FEWEST = 16;
  private static final long MOST_BYTES = 4 << 20;

  /**
   * Cuts at multiples of 64. The cuts depend on the graph alone, so that a node's cache serves the
   * next job too.
   */
  public static List<VertexRange> cut(RangeReadableGraph graph) {
    int n = graph.vertexCount();
    long wanted =
        Math.min(MOST_BYTES, (8 * graph.edgeCount() + (graph.isDirected() ? 8L : 4L) * n) / FEWEST);
    List<VertexRange> ranges = new ArrayList<>();
    long bytes = 0;
    for (int v = 0, from = 0; v < n; v++) {
      bytes += 4 * (1L + graph.outDegree(v) + (graph.isDirected() ? 1L + graph.inDegree(v) : 0));
      if (v + 1 == n || (v % 64 == 63 && bytes >= wanted)) {
        ranges.add(new VertexRange(from, v + 1, bytes));
        Coroutine.checkpoint(v + 1L - from);
        from = v + 1;
        bytes = 0;
      }
    }
    return ranges;
  }
}
