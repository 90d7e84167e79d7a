package dev.troupe.match.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A part of the search tree, as a stack. Each level has a range of candidates left to try, and all
 * but the last have one that is taken.
 */
public record Branch(int[] taken, int[] from, int[] to) {
  /** The whole tree, before its root is opened. */
  public static final Branch WHOLE = new Branch(new int[0], new int[0], new int[0]);

  /**
   * Two branches that share the shallowest open level, or just this one if it has one way to go.
   */
  public List<Branch> split() {
    int level = shallowestOpen();
    if (level == from.length || (level == taken.length && to[level] - from[level] < 2)) {
      return List.of(this);
    }
    int middle = (from[level] + to[level]) >>> 1;
    Branch kept = new Branch(taken, from, to.clone());
    Branch given = new Branch(Arrays.copyOf(taken, level), new int[level + 1], new int[level + 1]);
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
