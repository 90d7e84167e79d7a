package dev.troupe.match.internal.search;

import java.util.Arrays;
import java.util.List;

/**
 * A part of the search tree, as a stack. Each level has a range of candidates left to try, and all
 * but the last have one that is taken.
 */
public record SearchBranch(int[] taken, int[] from, int[] to) {
  /** The whole tree, before its root is opened. */
  public static final SearchBranch WHOLE = new SearchBranch(new int[0], new int[0], new int[0]);

  /**
   * Two branches that share the shallowest open level, or just this one if it has one way to go.
   */
  public List<SearchBranch> split() {
    int level = shallowestOpen();
    if (level == from.length || (level == taken.length && to[level] - from[level] < 2)) {
      return List.of(this);
    }
    int middle = (from[level] + to[level]) >>> 1;
    SearchBranch kept = new SearchBranch(taken, from, to.clone());
    SearchBranch given =
        new SearchBranch(Arrays.copyOf(taken, level), new int[level + 1], new int[level + 1]);
    given.from[level] = middle;
    given.to[level] = to[level];
    kept.to[level] = middle;
    return List.of(kept, given);
  }

  int shallowestOpen() {
    int level = 0;
    while (level < from.length && from[level] >= to[level]) {
      level++;
    }
    return level;
  }
}
