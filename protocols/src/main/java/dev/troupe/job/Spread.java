package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.SpreadSpec;
import dev.troupe.spread.internal.SirSimulation;
import java.util.OptionalDouble;

/**
 * The mean size of a discrete SIR outbreak from each vertex, itself included: an infected vertex
 * infects each susceptible out-neighbour with probability β, and then recovers.
 *
 * <p>A run costs a few passes over the edges, for all vertices together. To keep to that on a large
 * directed graph, it may estimate the size of an outbreak, without bias.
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
        new int[0],
        OptionalDouble.empty(),
        false,
        SirSimulation.RUNS,
        1);
  }

  /** The same means, for these vertices alone. */
  Spread only(int... vertices);

  /** The same job, in which these vertices are never infected. They get no score. */
  Spread immune(int... vertices);

  /**
   * The same job with weights as strengths, none of which may be negative, or without. An edge of
   * weight w infects with probability 1 − (1 − β)^w. By default, β then gives the edges on average
   * the chance that each would have without weights.
   */
  Spread weighted(boolean value);

  /** The same job with another chance of infection. */
  Spread beta(double probability);

  /** The chance of infection along an edge of weight 1, which by default depends on the graph. */
  double beta();

  /** The same job, as the mean of this many outbreaks from each vertex. */
  Spread runs(int count);

  /** The same job with other random numbers. */
  Spread seed(long value);
}
