package dev.troupe.job;

import dev.troupe.graph.Graph;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;

/** The vertices that a job scores. */
final class Seeds {
  private final BitSet members = new BitSet();

  private Seeds() {}

  static Seeds all(Graph graph) {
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

  IntStream stream() {
    return members.stream();
  }
}
