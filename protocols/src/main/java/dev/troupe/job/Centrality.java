package dev.troupe.job;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.CentralitySpec;

/**
 * The classic centralities that cost a few passes over the edges. They ignore weights and
 * self-loops, and run on one of the client's workers. See also {@link Closeness} and {@link
 * Betweenness}.
 */
public final class Centrality {
  private Centrality() {}

  /** The number of out-neighbours. */
  public static Job<Scores> degree(Graph graph) {
    return new CentralitySpec.Degree(CsrGraph.of(graph));
  }

  /**
   * The greatest k such that the vertex lies in a subgraph whose degrees are all k or more, with
   * direction ignored.
   */
  public static Job<Scores> coreNumber(Graph graph) {
    return new CentralitySpec.CoreNumber(CsrGraph.of(graph));
  }

  /**
   * PageRank with damping 0.85. A dead end shares its rank among all vertices, and the ranks sum to
   * 1.
   */
  public static Job<Scores> pageRank(Graph graph) {
    return new CentralitySpec.PageRank(CsrGraph.of(graph));
  }

  /**
   * The limit of multiplying by A + I from all ones, scaled to a maximum of 1, with direction
   * ignored. On the likes of a long path it stops at a cap, and the result says so.
   */
  public static Job<IteratedScores> eigenvector(Graph graph) {
    return new CentralitySpec.Eigenvector(CsrGraph.of(graph));
  }
}
