package dev.troupe.centrality.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.WorkMeter;

/** The product of an adjacency matrix and a vector, which is one step of a power iteration. */
final class NeighbourSums {
  private NeighbourSums() {}

  /** Sets each vertex's sum to that of the values in its row. */
  static void of(Adjacency rows, double[] values, double[] sums) {
    int[] offsets = rows.offsets();
    int[] targets = rows.targets();
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < sums.length; v++) {
      double sum = 0;
      for (int arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        sum += values[targets[arc]];
      }
      sums[v] = sum;
      meter.add(4L + offsets[v + 1] - offsets[v]);
    }
  }
}
