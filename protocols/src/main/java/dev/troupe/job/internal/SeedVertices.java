package dev.troupe.job.internal;

import dev.troupe.graph.Vertices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** The vertices that a job scores. */
public final class SeedVertices {
  private final BitSet members = new BitSet();

  private SeedVertices() {}

  public static SeedVertices all(Vertices graph) {
    SeedVertices seeds = new SeedVertices();
    seeds.members.set(0, graph.vertexCount());
    return seeds;
  }

  public static SeedVertices of(Vertices graph, int[] vertices) {
    SeedVertices seeds = new SeedVertices();
    for (int vertex : vertices) {
      seeds.members.set(Objects.checkIndex(vertex, graph.vertexCount()));
    }
    return seeds;
  }

  /** A copy of a caller's array, all of which must be vertices of the graph. */
  public static int[] checkedCopy(Vertices graph, int[] vertices) {
    return Arrays.stream(vertices)
        .map(vertex -> Objects.checkIndex(vertex, graph.vertexCount()))
        .toArray();
  }

  /** In vertex order. */
  public IntStream stream() {
    return members.stream();
  }

  public int count() {
    return members.cardinality();
  }
}
