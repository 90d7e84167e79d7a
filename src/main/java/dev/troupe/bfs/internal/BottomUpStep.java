package dev.troupe.bfs.internal;

import dev.troupe.internal.Bits;

/**
 * Part of one bottom-up step: the unvisited vertices in some bitmap words look for a parent.
 *
 * <p>Each first asks its likeliest parent, which a dense array holds, so that most never touch
 * their own row. No two tasks write the same word.
 */
public final class BottomUpStep {
  private final int[] offsets;
  private final int[] sources;
  private final int[] outOffsets;
  private final int[] likeliest;
  private final long[] tree;
  private final long[] frontier;
  private final int depth;
  private long examined;
  private long edges;

  private BottomUpStep(Search search, int depth, long[] frontier) {
    offsets = search.graph().in().offsets();
    sources = search.graph().in().targets();
    outOffsets = search.graph().out().offsets();
    likeliest = search.graph().derived(LikeliestParents.class, LikeliestParents::of).parents();
    tree = search.tree().words();
    this.frontier = frontier;
    this.depth = depth;
  }

  /** Marks what it finds in {@code next}. */
  public static Harvest run(
      Search search, int depth, long[] frontier, long[] next, int fromWord, int toWord) {
    BottomUpStep step = new BottomUpStep(search, depth, frontier);
    long[] unvisited = search.unvisited();
    int count = 0;
    for (int word = fromWord; word < toWord; word++) {
      if (unvisited[word] != 0) {
        long found = step.adopt(word << 6, unvisited[word]);
        next[word] = found;
        unvisited[word] &= ~found;
        count += Long.bitCount(found);
      }
    }
    return new Harvest(new int[0], count, step.edges, step.examined);
  }

  private long adopt(int base, long candidates) {
    long found = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      int parent = likeliest[v];
      found |= (frontier[parent >>> 6] >>> parent & 1) << v;
    }
    examined += Long.bitCount(candidates);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      attach(v, likeliest[v]);
    }
    for (long rest = candidates & ~found; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      if (scan(v)) {
        found |= 1L << v;
      }
    }
    return found;
  }

  private boolean scan(int v) {
    int start = offsets[v];
    int end = offsets[v + 1];
    if (end - start == 1) {
      return false;
    }
    for (int arc = start; arc < end; arc++) {
      if (Bits.get(frontier, sources[arc])) {
        examined += arc + 1 - start;
        attach(v, sources[arc]);
        return true;
      }
    }
    examined += end - start;
    return false;
  }

  private void attach(int v, int parent) {
    tree[v] = Tree.word(depth + 1, parent);
    edges += outOffsets[v + 1] - outOffsets[v];
  }
}
