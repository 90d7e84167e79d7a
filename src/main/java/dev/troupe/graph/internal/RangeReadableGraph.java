package dev.troupe.graph.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.GraphSource;
import dev.troupe.internal.InputChecks;

/** A graph that can hand out its arcs a range of vertices at a time. */
public interface RangeReadableGraph extends GraphSource {

  /**
   * The given graph as what it is within Troupe.
   *
   * @throws BadInputException if Troupe has not made it
   */
  static RangeReadableGraph of(GraphSource graph) {
    InputChecks.require(
        requireNonNull(graph, "graph") instanceof RangeReadableGraph,
        "only Troupe implements GraphSource; read or build the graph with Troupe");
    return (RangeReadableGraph) graph;
  }

  /**
   * The rows of the vertices from {@code from} up to {@code to}: their outgoing arcs, or their
   * incoming ones if {@code reverse} is set. Row 0 of the result belongs to vertex {@code from}.
   * They have weights if those are asked for and the graph has some.
   */
  Adjacency rows(boolean reverse, int from, int to, boolean withWeights);

  int inDegree(int vertex);

  boolean isWeighted();

  /** The outgoing or the incoming rows of a range, without weights. */
  default Adjacency rows(boolean reverse, VertexRange range) {
    return rows(reverse, range.from(), range.to(), false);
  }
}
