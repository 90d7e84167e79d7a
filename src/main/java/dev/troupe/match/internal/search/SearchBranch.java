package dev.troupe.match.internal.search;

import java.util.Arrays;
import java.util.List;

/**
 * A part of the search tree, as a stack. At level i, the candidates from {@code from[i]} up to
 * {@code to[i]} are still to be tried. At each level but the last, {@code taken[i]} is the
 * candidate that is being explored.
 */
public record SearchBranch(int[] taken, int[] from, int[] to) {
  /** The whole tree, before its root is opened. */
  public static final SearchBranch WHOLE = new SearchBranch(new int[0], new int[0], new int[0]);

  /**
   * Splits the candidates of the shallowest level that has any between two branches. It gives just
   * this branch if there is nothing to split.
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
