package dev.troupe.centrality.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The k-core number of each vertex, by removing a vertex of least degree again and again (Batagelj,
 * Zaveršnik 2003).
 */
public final class CoreNumbers {
  private CoreNumbers() {}

  public static int[] of(Adjacency edges) {
    int n = edges.vertexCount();
    int[] degrees = SlicedLoops.map(n, edges::degree);
    // The order stays sorted by the degrees that remain, and starts[d] is where degree d begins.
    int[] order = Permutations.ascending(degrees);
    int[] places = Permutations.inverse(order);
    int[] starts = Permutations.starts(degrees, n);
    WorkMeter meter = new WorkMeter();
    for (int i = 0; i < n; i++) {
      int v = order[i];
      for (int arc = edges.offsets()[v]; arc < edges.offsets()[v + 1]; arc++) {
        int w = edges.targets()[arc];
        if (degrees[w] > degrees[v]) {
          int front = starts[degrees[w]--]++;
          int displaced = order[front];
          IntArrays.swap(order, front, places[w]);
          IntArrays.swap(places, displaced, w);
        }
      }
      meter.add(4L * (1 + edges.degree(v)));
    }
    return degrees;
  }
}
