package dev.troupe.bfs.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Prefetch;

/**
 * Part of one bottom-up step: the unvisited vertices in some words of the bitmap look for a parent
 * in the frontier.
 *
 * <p>If the graph has been searched before, each vertex first tries its entry in {@link
 * LikeliestParents}, so that most never read their own row. The rows of the others are prefetched
 * together and then scanned. No two tasks write the same bitmap word.
 */
public final class BottomUpStep {
  private static final int WORDS_PER_BLOCK = 8;

  private final int[] offsets;
  private final int[] sources;
  private final int[] likeliest;
  private final long[] tree;
  private final long[] frontier;
  private final long level;
  private final int[] withoutParent = new int[64 * WORDS_PER_BLOCK];
  private int withoutParentCount;
  private long examined;

  private BottomUpStep(SharedBfsState search, int depth, long[] frontier) {
    offsets = search.graph().in().offsets();
    sources = search.graph().in().targets();
    likeliest =
        search.searchedBefore()
            ? search.graph().derived(LikeliestParents.class, LikeliestParents::of).parents()
            : new int[0];
    tree = search.tree().words();
    this.frontier = frontier;
    level = PackedBfsTree.pack(depth + 1, 0);
  }

  /** Sets the bits of the vertices that find a parent in {@code next}. */
  public static StepResult run(
      SharedBfsState search, int depth, long[] frontier, long[] next, int fromWord, int toWord) {
    BottomUpStep step = new BottomUpStep(search, depth, frontier);
    for (int block = fromWord; block < toWord; block += WORDS_PER_BLOCK) {
      for (int word = block; word < Math.min(toWord, block + WORDS_PER_BLOCK); word++) {
        long candidates = search.unvisited()[word];
        if (!search.searchedBefore()) {
          step.listAll(word << 6, candidates);
        } else if (candidates != 0) {
          next[word] |= step.tryLikeliestParents(word << 6, candidates);
        }
      }
      step.scanRemainingRows(next);
    }
    StepResult found = TopDownStep.markVisited(search, next, fromWord, toWord);
    return new StepResult(found.vertices(), found.count(), found.edges(), step.examined);
  }

  private void listAll(int base, long candidates) {
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      withoutParent[withoutParentCount++] = base + Long.numberOfTrailingZeros(rest);
    }
  }

  private long tryLikeliestParents(int base, long candidates) {
    long found = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      int parent = likeliest[v];
      found |= ((frontier[parent >>> 6] >>> parent) & 1) << v;
    }
    examined += Long.bitCount(candidates);
    for (long rest = found; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      tree[v] = level | likeliest[v];
    }
    int count = withoutParentCount;
    for (long rest = candidates & ~found; rest != 0; rest &= rest - 1) {
      int v = base + Long.numberOfTrailingZeros(rest);
      withoutParent[count] = v;
      // A vertex with one neighbour has tried it already, so it is not listed.
      count += (offsets[v] + 1 - offsets[v + 1]) >>> 31;
    }
    withoutParentCount = count;
    return found;
  }

  private void scanRemainingRows(long[] next) {
    int sum = 0;
    for (int i = 0; i < withoutParentCount; i++) {
      sum += sources[offsets[withoutParent[i]]];
    }
    Prefetch.keep(sum);
    for (int i = 0; i < withoutParentCount; i++) {
      int v = withoutParent[i];
      int arc = offsets[v];
      int end = offsets[v + 1];
      while (arc < end && !Bitmaps.get(frontier, sources[arc])) {
        arc++;
      }
      examined += Math.min(arc + 1, end) - offsets[v];
      if (arc < end) {
        tree[v] = level | sources[arc];
        Bitmaps.set(next, v);
      }
    }
    withoutParentCount = 0;
  }
}
