package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.centrality.ClosenessSpec;
import dev.troupe.job.internal.centrality.SourceSample;

/**
 * Closeness, in hops unless lengths are asked for: r² / ((n − 1) Σd) over the r other vertices that
 * a vertex reaches, and 0 if there are none.
 *
 * <p>It costs a search from every vertex, of which 64 share a pass over the edges if the diameter
 * is small.
 */
public interface Closeness extends Job<Scores> {
  /** The exact score of every vertex. */
  static Closeness of(Graph graph) {
    return new ClosenessSpec(CsrGraph.of(graph), SourceSample.ALL, false);
  }

  /**
   * An estimate from searches at this many random vertices. It is exact if the graph has no more.
   */
  Closeness samples(int count);

  /** The same job with another sample. */
  Closeness seed(long value);

  /** The same job with the weights as lengths, all of which must be above zero, or in hops. */
  Closeness lengths(boolean value);
}
