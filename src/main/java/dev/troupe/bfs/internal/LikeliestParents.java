package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.slicing.Coroutine;

/**
 * For each vertex, the one of highest degree among its first eight in-neighbours. A search reaches
 * hubs early, so that is the likeliest to be in the frontier. It is computed once per graph.
 */
record LikeliestParents(int[] parents) {
  private static final int CANDIDATES = 8;
  private static final int VERTICES_PER_CHECKPOINT = 1 << 12;

  static LikeliestParents of(CsrGraph graph) {
    int[] offsets = graph.in().offsets();
    // One byte per degree fits in the cache. It holds the exponent and two mantissa bits of a
    // float.
    byte[] sizes = new byte[graph.vertexCount()];
    for (int v = 0; v < sizes.length; v++) {
      sizes[v] =
          (byte)
              ((Float.floatToRawIntBits((float) (offsets[v + 1] - offsets[v] + 1)) >>> 21)
                  - (127 << 2));
    }
    int[] parents = new int[sizes.length];
    for (int v = 0; v < parents.length; v++) {
      if (v % VERTICES_PER_CHECKPOINT == 0) {
        Coroutine.checkpoint(CANDIDATES * VERTICES_PER_CHECKPOINT);
      }
      parents[v] =
          best(
              graph.in().targets(),
              offsets[v],
              Math.min(offsets[v + 1] - offsets[v], CANDIDATES),
              sizes);
    }
    return new LikeliestParents(parents);
  }

  private static int best(int[] sources, int start, int count, byte[] sizes) {
    long best = 0;
    for (int arc = start; arc < start + count; arc++) {
      long gain = (((long) sizes[sources[arc]] << 32) | sources[arc]) - best;
      best += gain & ~(gain >> 63);
    }
    return (int) best;
  }
}
