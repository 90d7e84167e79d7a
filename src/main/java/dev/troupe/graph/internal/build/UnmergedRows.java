package dev.troupe.graph.internal.build;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.Adjacency;
import org.jspecify.annotations.Nullable;

/**
 * CSR rows that are still being built and may have gaps. Row v starts at {@code offsets[v]}, and
 * only its first {@code used[v]} slots count.
 */
public record UnmergedRows(int[] offsets, int[] used, int[] targets, double @Nullable [] weights) {
  /** The rows without the gaps between them. */
  public Adjacency packed() {
    int[] packed = new int[offsets.length];
    for (int row = 0; row < used.length; row++) {
      packed[row + 1] = packed[row] + used[row];
    }
    int arcs = packed[used.length];
    if (arcs == targets.length) {
      return new Adjacency(offsets, targets, weights);
    }
    Adjacency result =
        new Adjacency(packed, new int[arcs], weights == null ? null : new double[arcs]);
    for (int row = 0; row < used.length; row++) {
      copyRow(row, result, packed[row]);
    }
    return result;
  }

  public void copyRow(int row, Adjacency into, int at) {
    System.arraycopy(targets, offsets[row], into.targets(), at, used[row]);
    if (weights != null) {
      System.arraycopy(weights, offsets[row], requireNonNull(into.weights()), at, used[row]);
    }
  }
}
