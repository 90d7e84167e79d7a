package dev.troupe.job;

import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.CommunitiesSpec;

/**
 * Louvain's communities (Blondel, Guillaume, Lambiotte, Lefebvre 2008), with direction ignored.
 * Each is connected, and the same seed gives the same ones. It runs on one worker, in time about
 * linear in the edges.
 */
public interface Communities extends Job<Partition> {
  /** The communities at resolution 1, without weights. */
  static Communities of(Graph graph) {
    return new CommunitiesSpec(CsrGraph.of(graph), 1, false, 1);
  }

  /** The same job at another resolution; a higher one gives smaller communities. */
  Communities resolution(double value);

  /** The same job, with weights as strengths or without. None may be negative. */
  Communities weighted(boolean value);

  /** The same job, which visits the vertices in another order. */
  Communities seed(long value);
}
