package dev.troupe.job;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.centrality.internal.Lanczos;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.internal.centrality.CentralitySpec;
import dev.troupe.job.internal.motif.ClusteringSpec;

/**
 * The classic centralities that cost a few passes over the edges. They ignore self-loops, and all
 * but {@link #strength} ignore weights. Most also take a {@link StoredGraph}, whose edges it never
 * holds all at once. See also {@link Closeness} and {@link Betweenness}.
 */
public final class Centrality {

  private Centrality() {}

  /** The number of out-neighbours. */
  public static Job<Scores> degree(GraphSource graph) {
    return new CentralitySpec.OfDegree(RangeReadableGraph.of(graph));
  }

  /** Scores each vertex of a loaded graph by its number of out-neighbours. */
  public static Job<Scores> degree(Graph graph) {
    return degree((GraphSource) graph);
  }

  /**
   * The greatest k such that the vertex lies in a subgraph whose degrees are all k or more, with
   * direction ignored.
   */
  public static Job<Scores> coreNumber(GraphSource graph) {
    return new CentralitySpec.OfCoreNumber(RangeReadableGraph.of(graph));
  }

  /**
   * Scores each vertex of a loaded graph by its core number, as {@link #coreNumber(GraphSource)}
   * defines it.
   */
  public static Job<Scores> coreNumber(Graph graph) {
    return coreNumber((GraphSource) graph);
  }

  /**
   * PageRank with damping 0.85. A dead end shares its rank among all vertices, and the ranks sum to
   * 1.
   */
  public static Job<Scores> pageRank(GraphSource graph) {
    return new CentralitySpec.OfPageRank(RangeReadableGraph.of(graph));
  }

  /**
   * Scores each vertex of a loaded graph by its PageRank, as {@link #pageRank(GraphSource)} defines
   * it.
   */
  public static Job<Scores> pageRank(Graph graph) {
    return pageRank((GraphSource) graph);
  }

  /**
   * The limit of multiplying by A + I from all ones, scaled to a maximum of 1, with direction
   * ignored. On the likes of a path of a million vertices it stops at a cap, and the result says
   * so.
   */
  public static Job<IteratedScores> eigenvector(GraphSource graph) {
    return new CentralitySpec.OfEigenvector(RangeReadableGraph.of(graph), Lanczos.BUDGET);
  }

  /**
   * Scores each vertex of a loaded graph by its eigenvector centrality, as {@link
   * #eigenvector(GraphSource)} defines it.
   */
  public static Job<IteratedScores> eigenvector(Graph graph) {
    return eigenvector((GraphSource) graph);
  }

  /**
   * The sum of the weights of the edges that leave a vertex. It is the degree if the graph has no
   * weights.
   */
  public static Job<Scores> strength(Graph graph) {
    return new CentralitySpec.OfStrength(CsrGraph.of(graph));
  }

  /**
   * The share of the ordered pairs of a vertex's neighbours, on either side, that an arc joins. It
   * is 0 below two neighbours, and costs a count of the triangles.
   */
  public static Job<Scores> clustering(Graph graph) {
    return new ClusteringSpec(CsrGraph.of(graph));
  }
}
