package dev.troupe.job;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.communities.CommunitiesSpec;

/**
 * Communities with high modularity, with direction and self-loops ignored. Each is connected, and
 * the same seed gives the same ones for any number of workers. It runs on the client's workers, in
 * time about linear in the edges.
 */
public interface Communities extends Job<Partition> {
  /** Louvain's communities at resolution 1, without weights. */
  static Communities of(Graph graph) {
    return new CommunitiesSpec(CsrGraph.of(graph), CommunityMethod.LOUVAIN, 1, false, 1);
  }

  /** The same job by another method. */
  Communities method(CommunityMethod value);

  /** The same job at another resolution; a higher one gives smaller communities. */
  Communities resolution(double value);

  /** The same job, with weights as strengths or without. None may be negative. */
  Communities weighted(boolean value);

  /** The same job, which visits the vertices in another order. */
  Communities seed(long value);
}
