package dev.troupe.graph.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vertices that have a self-loop, ascending, and the loops' weights if the graph has any. */
public record SelfLoops(int[] vertices, double @Nullable [] weights) {
  public int count() {
    return vertices.length;
  }

  /** The index of a vertex in {@code vertices}, or a negative number if it has no self-loop. */
  public int indexOf(int vertex) {
    return Arrays.binarySearch(vertices, vertex);
  }

  public double weight(int index) {
    return weights == null ? 1 : weights[index];
  }
}
