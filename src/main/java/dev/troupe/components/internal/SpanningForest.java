package dev.troupe.components.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A forest that grows as ranges of a graph are added to it. It connects what their edges connect.
 */
public final class SpanningForest {

  private final UnionFind sets;

  public SpanningForest(int vertices) {
    sets = new UnionFind(vertices);
  }

  /**
   * Adds the rows of the vertices from {@code first} on, and returns the new edges of the forest as
   * pairs of ends.
   */
  public int[] add(Adjacency rows, int first) {
    IntArrayList ends = new IntArrayList();
    WorkMeter meter = new WorkMeter();
    for (int row = 0; row < rows.vertexCount(); row++) {
      for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
        int w = rows.targets()[arc];
        if (sets.find(first + row) != sets.find(w)) {
          sets.union(first + row, w);
          ends.add(first + row);
          ends.add(w);
        }
      }
      meter.add(1 + 4L * rows.degree(row));
    }
    return ends.toIntArray();
  }
}
