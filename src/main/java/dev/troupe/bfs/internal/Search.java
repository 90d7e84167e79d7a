package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Bits;

/**
 * The arrays that the workers of one search share within a JVM.
 *
 * @param unvisited the vertices not yet reached that an arc leads to
 */
public record Search(CsrGraph graph, Tree tree, long[] unvisited) {
  public static Search from(CsrGraph graph, int source) {
    Search search = new Search(graph, Tree.rootedAt(graph, source), Reachable.of(graph).clone());
    Bits.clear(search.unvisited, source);
    return search;
  }

  /** The vertices at a depth, read from the tree: for when a failed task has lost its findings. */
  public int[] verticesAt(int depth) {
    return tree.reached().filter(v -> tree.depth(v) == depth).toArray();
  }

  /** Undoes all claims below a depth. */
  public void forgetBeyond(int depth) {
    for (int v = 0; v < graph.vertexCount(); v++) {
      if (tree.depth(v) > depth) {
        tree.words()[v] = 0;
        Bits.set(unvisited, v);
      }
    }
  }

  /** The vertices that some arc leads to. */
  private record Reachable(long[] bits) {
    static long[] of(CsrGraph graph) {
      return graph.derived(Reachable.class, Reachable::find).bits();
    }

    private static Reachable find(CsrGraph graph) {
      int[] offsets = graph.in().offsets();
      long[] bits = Bits.empty(graph.vertexCount());
      for (int v = 0; v < offsets.length - 1; v++) {
        bits[v >>> 6] |= (long) ((offsets[v] - offsets[v + 1]) >>> 31) << v;
      }
      return new Reachable(bits);
    }
  }
}
