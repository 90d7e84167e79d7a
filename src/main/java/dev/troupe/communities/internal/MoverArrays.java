package dev.troupe.communities.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * One worker's arrays for its {@link VertexMover}s, which would otherwise allocate 9 bytes per
 * vertex in each sweep.
 */
public final class MoverArrays {
  private static final int MOST_PREFETCHED_ARCS = 1024;

  final int[] ahead = new int[MOST_PREFETCHED_ARCS];
  int[] own = {};
  int[] queue = {};

  /** Every mover leaves all of these false. */
  boolean[] isQueued = {};

  private int[] around = {};

  void ensureRoomFor(int vertices) {
    if (queue.length <= vertices) {
      own = new int[vertices];
      isQueued = new boolean[vertices];
      queue = new int[vertices + 1];
    }
  }

  /** An array for the communities of so many neighbours. */
  int[] around(int degree) {
    if (around.length < degree) {
      around = IntArrays.grow(around, degree, 0);
    }
    return around;
  }
}
