package dev.troupe.job.internal;

import dev.troupe.graph.Graph;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** The vertices that a job scores. */
public final class Seeds {
  private final BitSet members = new BitSet();

  private Seeds() {}

  public static Seeds all(Graph graph) {
    Seeds seeds = new Seeds();
    seeds.members.set(0, graph.vertexCount());
    return seeds;
  }

  static Seeds of(Graph graph, int[] vertices) {
    Seeds seeds = new Seeds();
    for (int vertex : vertices) {
      seeds.members.set(Objects.checkIndex(vertex, graph.vertexCount()));
    }
    return seeds;
  }

  /** In vertex order. */
  public IntStream stream() {
    return members.stream();
  }

  public int count() {
    return members.cardinality();
  }
}
