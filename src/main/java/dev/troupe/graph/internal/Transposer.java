package dev.troupe.graph.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.build.RowCursors;
import dev.troupe.graph.internal.build.UnmergedRows;
import dev.troupe.internal.ParallelLoops;

/**
 * Reverses arcs, which transposes the adjacency matrix. Sources are visited in order, so the new
 * rows come out sorted.
 */
public final class Transposer {
  private Transposer() {}

  /** Returns only the reversed arcs. */
  public static Adjacency reverse(UnmergedRows rows) {
    return transpose(rows, false);
  }

  /**
   * Returns the arcs together with their reverses. The row of each vertex must hold only later
   * vertices.
   */
  public static Adjacency mirror(UnmergedRows rows) {
    return transpose(rows, true);
  }

  private static Adjacency transpose(UnmergedRows rows, boolean keepForward) {
    int n = rows.used().length;
    RowCursors cursors = new RowCursors(n, rows.targets().length);
    int[] bounds = Adjacency.balancedRanges(rows.offsets(), cursors.parts());
    ParallelLoops.forEach(
        cursors.parts(),
        p -> {
          for (int v = bounds[p]; v < bounds[p + 1]; v++) {
            count(rows, v, cursors.of(p));
          }
        });
    int[] offsets = cursors.layOut(keepForward ? rows.used() : null);
    int arcs = offsets[n];
    Adjacency result =
        new Adjacency(offsets, new int[arcs], rows.weights() == null ? null : new double[arcs]);
    ParallelLoops.forEach(
        cursors.parts(),
        p -> {
          for (int v = bounds[p]; v < bounds[p + 1]; v++) {
            scatter(rows, v, cursors.of(p), result);
            if (keepForward) {
              rows.copyRow(v, result, offsets[v + 1] - rows.used()[v]);
            }
          }
        });
    return result;
  }

  private static void count(UnmergedRows rows, int source, int[] counts) {
    int[] targets = rows.targets();
    for (int arc = rows.offsets()[source], end = arc + rows.used()[source]; arc < end; arc++) {
      counts[targets[arc]]++;
    }
  }

  private static void scatter(UnmergedRows rows, int source, int[] cursors, Adjacency into) {
    int[] targets = rows.targets();
    int[] reversed = into.targets();
    double[] weights = into.weights();
    for (int arc = rows.offsets()[source], end = arc + rows.used()[source]; arc < end; arc++) {
      int at = cursors[targets[arc]]++;
      reversed[at] = source;
      if (weights != null) {
        weights[at] = requireNonNull(rows.weights())[arc];
      }
    }
  }
}
