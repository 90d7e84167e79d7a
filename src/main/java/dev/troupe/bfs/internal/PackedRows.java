package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Heap;
import dev.troupe.internal.slicing.Coroutine;

/**
 * The out-neighbours of each vertex in one long, for graphs such as road maps and grids, where a
 * vertex has few neighbours and their numbers are near its own.
 *
 * <p>A packed row has the sign bit set, the degree in the next three bits, and up to four
 * differences of 15 bits between a neighbour's number and the vertex's. A row that does not fit is
 * zero, and must be read from the graph.
 *
 * @param rows one row per vertex, or none at all if too few of them fit
 */
record PackedRows(long[] rows) {
  static final int MOST_NEIGHBOURS = 4;

  private static final int DIFFERENCE_BITS = 15;
  private static final int DEGREE_SHIFT = MOST_NEIGHBOURS * DIFFERENCE_BITS;
  private static final int VERTICES_PER_CHECKPOINT = 1 << 12;

  /** The rows are a cache, so they may take only this part of the heap. */
  private static final int HEAP_PARTS = 16;

  /** Whether the graph is sparse enough, and the heap large enough, to try packing. */
  static boolean maySuit(CsrGraph graph) {
    long n = graph.vertexCount();
    return graph.out().arcCount() <= MOST_NEIGHBOURS * n
        && Long.BYTES * n <= Heap.maxBytes() / HEAP_PARTS;
  }

  /** Packs the rows, and keeps them if they hold at least three quarters of the arcs. */
  static PackedRows of(CsrGraph graph) {
    long[] rows = new long[graph.vertexCount()];
    long packedArcs = 0;
    for (int v = 0; v < rows.length; v++) {
      if (v % VERTICES_PER_CHECKPOINT == 0) {
        Coroutine.checkpoint(MOST_NEIGHBOURS * VERTICES_PER_CHECKPOINT);
      }
      rows[v] = pack(graph.out(), v);
      packedArcs += degree(rows[v]);
    }
    return new PackedRows(4 * packedArcs >= 3L * graph.out().arcCount() ? rows : new long[0]);
  }

  static boolean isPacked(long row) {
    return row < 0;
  }

  static int degree(long row) {
    return (int) (row >>> DEGREE_SHIFT) & 7;
  }

  /** A neighbour's number less the vertex's own. Past the degree, it is zero. */
  static long difference(long row, int index) {
    return row << (Long.SIZE - (index + 1) * DIFFERENCE_BITS) >> (Long.SIZE - DIFFERENCE_BITS);
  }

  private static long pack(Adjacency out, int v) {
    int degree = out.degree(v);
    if (degree > MOST_NEIGHBOURS) {
      return 0;
    }
    long row = Long.MIN_VALUE | (long) degree << DEGREE_SHIFT;
    for (int i = 0; i < degree; i++) {
      int difference = out.targets()[out.offsets()[v] + i] - v;
      row |= (difference & ((1L << DIFFERENCE_BITS) - 1)) << (i * DIFFERENCE_BITS);
      if (difference(row, i) != difference) {
        return 0;
      }
    }
    return row;
  }
}
