package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.exf.ExpectedForceSpec;

/**
 * Expected Force (Lawyer 2015): the entropy of the outbreaks that two transmissions from a vertex
 * can start, each weighed by the edges that leave it. It is 0 where no outbreak could go on.
 *
 * <p>It costs about as much as counting the triangles. Self-loops play no part, and weights only if
 * asked for.
 */
public interface ExpectedForce extends Job<Scores> {
  /**
   * The score of every vertex. The graph may be a {@link StoredGraph}, unless the job is to use
   * weights.
   */
  static ExpectedForce of(GraphSource graph) {
    return new ExpectedForceSpec(
        RangeReadableGraph.of(graph), SeedVertices.all(graph), false, false);
  }

  /** Returns a job that computes the Expected Force of every vertex of a loaded graph. */
  static ExpectedForce of(Graph graph) {
    return of((GraphSource) graph);
  }

  /** Returns a job that scores only these vertices. */
  ExpectedForce only(int... vertices);

  /** Lawyer's modified score, which multiplies by ln(2 · out-degree), or the plain one. */
  ExpectedForce modified(boolean value);

  /**
   * The same job with weights as strengths, none of which may be negative, or without. With weights
   * it costs the sum of the squared degrees.
   *
   * @throws BadInputException if weights are asked for, and the graph is not in memory
   */
  ExpectedForce weighted(boolean value);
}
