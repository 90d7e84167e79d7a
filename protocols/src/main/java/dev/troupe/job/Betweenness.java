package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.centrality.BetweennessSpec;
import dev.troupe.job.internal.centrality.SourceSample;

/**
 * Betweenness in hops (Brandes 2001): the sum, over the pairs of other vertices, of the share of
 * their shortest paths that pass through a vertex. It is not normalized, and counts an undirected
 * pair once.
 *
 * <p>It costs a search from every vertex, except from those in trees that hang from an undirected
 * graph.
 */
public interface Betweenness extends Job<Scores> {
  /** The exact score of every vertex. */
  static Betweenness of(Graph graph) {
    return new BetweennessSpec(CsrGraph.of(graph), SourceSample.ALL, false);
  }

  /**
   * An estimate from searches at this many random vertices. It is exact if the graph has no more.
   */
  Betweenness samples(int count);

  /** The same job with another sample. */
  Betweenness seed(long value);

  /** The same job with the weights as lengths, all of which must be above zero, or in hops. */
  Betweenness lengths(boolean value);
}
