package dev.troupe.graph.internal;

import dev.troupe.internal.slicing.Coroutine;
import java.util.ArrayList;
import java.util.List;

/**
 * The vertices from {@code from} up to {@code to}, and the number of bytes that their outgoing and
 * incoming rows take.
 */
public record VertexRange(int from, int to, long bytes) {
  private static final int TARGET_RANGE_COUNT = 16;
  private static final long MOST_BYTES = 4 << 20;

  /**
   * Splits the vertices into ranges that begin at multiples of 64. The ranges depend only on the
   * graph, so a node that has cached one can use it in the next job too.
   */
  public static List<VertexRange> partition(RangeReadableGraph graph) {
    int n = graph.vertexCount();
    long wanted =
        Math.min(
            MOST_BYTES,
            (8 * graph.edgeCount() + (graph.isDirected() ? 8L : 4L) * n) / TARGET_RANGE_COUNT);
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
