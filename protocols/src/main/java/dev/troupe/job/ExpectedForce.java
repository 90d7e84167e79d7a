package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.ExpectedForceSpec;
import dev.troupe.job.internal.SeedVertices;

/**
 * Expected Force (Lawyer 2015): the entropy of the outbreaks that two transmissions from a vertex
 * can start, each weighed by the edges that leave it. It is 0 where no outbreak could go on.
 *
 * <p>It costs about as much as counting the triangles. Self-loops play no part, and weights only if
 * asked for.
 */
public interface ExpectedForce extends Job<Scores> {
  /** The score of every vertex. */
  static ExpectedForce of(Graph graph) {
    return new ExpectedForceSpec(CsrGraph.of(graph), SeedVertices.all(graph), false, false);
  }

  /** The same scores, for these vertices alone. */
  ExpectedForce only(int... vertices);

  /** Lawyer's modified score, which multiplies by ln(2 · out-degree), or the plain one. */
  ExpectedForce modified(boolean value);

  /**
   * The same job with weights as strengths, none of which may be negative, or without. With weights
   * it costs the sum of the squared degrees.
   */
  ExpectedForce weighted(boolean value);
}
