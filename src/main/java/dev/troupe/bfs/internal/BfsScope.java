package dev.troupe.bfs.internal;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;

/**
 * Where a search begins, and how far it goes.
 *
 * @param sources distinct, in the order first given
 * @param maxDepth the deepest level that is reached; {@link Integer#MAX_VALUE} for no limit
 */
public record BfsScope(int[] sources, int maxDepth) {
  /** A search without a limit. */
  public static BfsScope at(int... sources) {
    return new BfsScope(new IntLinkedOpenHashSet(sources).toIntArray(), Integer.MAX_VALUE);
  }

  /** Whether a search that has come to this level takes another step. */
  public boolean goesOnFrom(LevelState level) {
    return level.size() > 0 && level.depth() < maxDepth;
  }
}
