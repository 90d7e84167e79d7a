package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.SpreadSpec;
import dev.troupe.spread.internal.SirSimulation;

/**
 * The mean size of a discrete SIR outbreak from each vertex, itself included: an infected vertex
 * infects each susceptible out-neighbour with probability β, and then recovers.
 *
 * <p>A run costs about one pass over the edges, for all vertices together.
 */
public interface Spread extends Job<Scores> {
  /**
   * A thousand outbreaks from every vertex, at 1.5 times the epidemic threshold ⟨k⟩ / (⟨k²⟩ − ⟨k⟩),
   * at most 1.
   */
  static Spread of(Graph graph) {
    return new SpreadSpec(
        CsrGraph.of(graph),
        SeedVertices.all(graph),
        SirSimulation.defaultBeta(graph),
        SirSimulation.RUNS,
        1);
  }

  /** The same means, for these vertices alone. */
  Spread only(int... vertices);

  /** The same job with another chance of infection. */
  Spread beta(double probability);

  /** The chance of infection along one edge, which by default depends on the graph. */
  double beta();

  /** The same job, as the mean of this many outbreaks from each vertex. */
  Spread runs(int count);

  /** The same job with other random numbers. */
  Spread seed(long value);
}
