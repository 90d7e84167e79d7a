package dev.troupe.graph.internal.build;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.ParallelLoops;
import org.jspecify.annotations.Nullable;

/**
 * The write positions with which several threads fill CSR rows without locks. Each thread (a part)
 * first counts its arcs in each row. {@link #layOut} then reserves that many slots for it.
 */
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

  /**
   * One part's array, indexed by row. It holds arc counts before {@link #layOut}, and the next free
   * slots afterwards.
   */
  public int[] of(int part) {
    return byPart[part];
  }

  /**
   * Turns the counts into write positions, and returns the offsets of the rows. If {@code
   * extraSlots} is given, that many slots stay free at the end of each row.
   */
  public int[] layOut(int @Nullable [] extraSlots) {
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
      next += extraSlots == null ? 0 : extraSlots[row];
    }
    offsets[rows] = GraphLimits.arcs(next);
    return offsets;
  }
}
