package dev.troupe.bfs.internal;

import dev.troupe.internal.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Part of one top-down step: some vertices of the frontier claim their unvisited neighbours.
 *
 * <p>A neighbour is tested in the bitmap, which stays in cache, before the atomic claim.
 */
public final class TopDownStep {
  private TopDownStep() {}

  public static Harvest run(Search search, int depth, int[] frontier, int from, int to) {
    int[] offsets = search.graph().out().offsets();
    int[] targets = search.graph().out().targets();
    long[] unvisited = search.unvisited();
    long[] tree = search.tree().words();
    IntArrayList found = new IntArrayList(1024);
    long examined = 0;
    for (int i = from; i < to; i++) {
      int v = frontier[i];
      long claim = Tree.word(depth + 1, v);
      int end = offsets[v + 1];
      examined += end - offsets[v];
      for (int arc = offsets[v]; arc < end; arc++) {
        int w = targets[arc];
        if (Bits.get(unvisited, w) && Bits.claim(unvisited, w)) {
          tree[w] = claim;
          found.add(w);
        }
      }
    }
    int[] vertices = found.toIntArray();
    long edges = 0;
    for (int w : vertices) {
      edges += offsets[w + 1] - offsets[w];
    }
    return new Harvest(vertices, vertices.length, edges, examined);
  }
}
