package dev.troupe.bfs.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Takes whole top-down steps on one thread, each from the frontier that the last one found. */
sealed interface LevelExpander permits FrontierExpander, PackedRowExpander {
  /** Prepares for a frontier that another step has found. */
  default void startAt(IntArrayList frontier) {}

  /**
   * Gives the unvisited neighbours of the frontier their parent and depth, and lists them in {@code
   * found}, which must be empty. Returns the number of arcs that leave them.
   */
  long expandLevel(LevelState level, int[] frontier, IntArrayList found);
}
