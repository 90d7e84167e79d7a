package dev.troupe.generate;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;

/** A set of undirected edges, for the generators that must not draw an edge twice. */
final class EdgeSet {
  private final LongOpenHashSet keys;

  EdgeSet(int expected) {
    keys = new LongOpenHashSet(expected);
  }

  static long pairs(int vertices) {
    return vertices * (vertices - 1L) / 2;
  }

  int size() {
    return keys.size();
  }

  /** Whether the edge could be added: it is neither a self-loop nor in the set already. */
  boolean canAdd(int a, int b) {
    return a != b && !keys.contains(key(a, b));
  }

  /** Adds the edge unless it is a self-loop or a repeat, and returns whether it was added. */
  boolean add(int a, int b) {
    return a != b && keys.add(key(a, b));
  }

  void remove(int a, int b) {
    keys.remove(key(a, b));
  }

  List<EdgeBatch> edges() {
    EdgeBatches edges = new EdgeBatches(false);
    keys.forEach((long key) -> edges.add((int) (key >>> 32), (int) key));
    return edges.batches();
  }

  /** All edges between distinct vertices that are not in this set. */
  List<EdgeBatch> complement(int vertices) {
    EdgeBatches edges = new EdgeBatches(false);
    for (int a = 0; a < vertices; a++) {
      for (int b = a + 1; b < vertices; b++) {
        if (canAdd(a, b)) {
          edges.add(a, b);
        }
      }
    }
    return edges.batches();
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }
}
