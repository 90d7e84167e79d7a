package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.CsrGraph;

/**
 * For each vertex, the best-connected of its first in-neighbours: a search reaches hubs early. Made
 * once per graph. Looking at only a few keeps that cheap enough for a single search.
 */
record LikeliestParents(int[] parents) {
  private static final int CANDIDATES = 8;

  static LikeliestParents of(CsrGraph graph) {
    int[] parents = new int[graph.vertexCount()];
    for (int v = 0; v < parents.length; v++) {
      parents[v] = best(graph.in().offsets(), graph.in().targets(), v);
    }
    return new LikeliestParents(parents);
  }

  private static int best(int[] offsets, int[] sources, int v) {
    long best = 0;
    for (int arc = offsets[v], end = arc + Math.min(offsets[v + 1] - arc, CANDIDATES);
        arc < end;
        arc++) {
      int u = sources[arc];
      long gain = ((long) (offsets[u + 1] - offsets[u]) << 32 | u) - best;
      best += gain & ~(gain >> 63);
    }
    return (int) best;
  }
}
