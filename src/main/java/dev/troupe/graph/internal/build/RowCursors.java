package dev.troupe.graph.internal.build;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.ParallelLoops;
import org.jspecify.annotations.Nullable;

/** Lets several threads fill rows at once: each counts its own arcs, and then owns their places. */
public final class RowCursors {
  private final int[][] byPart;

  public RowCursors(int rows, long arcs) {
    // More parts than this would spend more memory on counters than on arcs.
    long affordable = Math.max(1, 2 * arcs / Math.max(1, rows));
    byPart = new int[(int) Math.min(ParallelLoops.parts(arcs), affordable)][rows];
  }

  public int parts() {
    return byPart.length;
  }

  /** A part's counts by row, and after {@link #layOut} its next free places. */
  public int[] of(int part) {
    return byPart[part];
  }

  /** Returns the offsets of the rows, leaving the given room free at the end of each. */
  public int[] layOut(int @Nullable [] room) {
    int rows = byPart[0].length;
    int[] offsets = new int[rows + 1];
    long next = 0;
    for (int row = 0; row < rows; row++) {
      offsets[row] = (int) next;
      for (int[] part : byPart) {
        int count = part[row];
        part[row] = (int) next;
        next += count;
      }
      next += room == null ? 0 : room[row];
    }
    offsets[rows] = GraphLimits.arcs(next);
    return offsets;
  }
}
