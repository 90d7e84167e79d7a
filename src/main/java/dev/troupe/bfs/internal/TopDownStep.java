package dev.troupe.bfs.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Part of one top-down step: some vertices of the frontier claim their unvisited neighbours. */
public final class TopDownStep {
  private TopDownStep() {}

  /** Marks vertices as visited atomically, and lists those that it was first to mark. */
  public static StepResult intoList(
      SharedBfsState search, int depth, int[] frontier, int from, int to) {
    FrontierExpander expander = new FrontierExpander(search, search.unvisited(), true);
    IntArrayList found = new IntArrayList();
    expander.expand(depth, frontier, from, to, found);
    return new StepResult(
        found.toIntArray(), found.size(), expander.edgesOf(found), expander.examined());
  }

  /**
   * For a step that reaches much of the graph, where the cores would contend for every word of the
   * bitmap. It works on a private copy of the bitmap, without the vertices that finished chunks
   * have set in {@code next}, and then sets its own there. Two chunks that run at once may both
   * give a vertex a parent, and either is right. {@link #markVisited} must follow.
   */
  public static StepResult intoBitmap(
      SharedBfsState search, int depth, int[] frontier, int from, int to, long[] next) {
    long[] left = search.unvisited().clone();
    synchronized (next) {
      for (int word = 0; word < next.length; word++) {
        left[word] &= ~next[word];
      }
    }
    FrontierExpander expander = new FrontierExpander(search, left, false);
    expander.expand(depth, frontier, from, to, null);
    synchronized (next) {
      for (int word = 0; word < next.length; word++) {
        next[word] |= search.unvisited()[word] & ~left[word];
      }
    }
    return new StepResult(new int[0], 0, 0, expander.examined());
  }

  /** Counts the vertices marked in some words of {@code next}, and makes them visited. */
  public static StepResult markVisited(
      SharedBfsState search, long[] next, int fromWord, int toWord) {
    int[] offsets = search.graph().out().offsets();
    int count = 0;
    long edges = 0;
    for (int word = fromWord; word < toWord; word++) {
      if (next[word] != 0) {
        search.unvisited()[word] &= ~next[word];
        count += Long.bitCount(next[word]);
        edges += edgesOf(offsets, word << 6, next[word]);
      }
    }
    return new StepResult(new int[0], count, edges, 0);
  }

  /** The arcs that leave the vertices in one word of a bitmap. */
  private static long edgesOf(int[] offsets, int base, long vertices) {
    long edges = 0;
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      edges += offsets[v + 1] - offsets[v];
    }
    return edges;
  }
}
