package dev.troupe.job;

import dev.troupe.components.VertexComponents;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.internal.components.ComponentsSpec;

/** The jobs that find a graph's connected components. */
public final class Components {

  private Components() {}

  /**
   * The components that remain when direction is ignored. The graph may be a {@link StoredGraph}.
   */
  public static Job<VertexComponents> weak(GraphSource graph) {
    return new ComponentsSpec(RangeReadableGraph.of(graph), false);
  }

  /**
   * The components within which every vertex reaches every other. In an undirected graph they are
   * the weak ones.
   */
  public static Job<VertexComponents> strong(Graph graph) {
    return new ComponentsSpec(CsrGraph.of(graph), graph.isDirected());
  }
}
