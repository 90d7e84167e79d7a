package dev.troupe.job;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.SeedVertices;
import dev.troupe.job.internal.spread.SpreadSpec;
import dev.troupe.spread.Outbreaks;
import dev.troupe.spread.Risks;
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

  /** Returns a job that gives the mean outbreak size of only these vertices. */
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

  /**
   * Returns a job that gives each vertex's mean outbreak size, the margin of error of that mean,
   * and the chance that an outbreak infects {@code large} vertices or more.
   */
  Job<Outbreaks> withMargins(int large);

  /**
   * In place of the means, each vertex's risk in an outbreak that begins at all these vertices
   * together.
   *
   * @throws BadInputException if there are none, or if one is immune
   */
  Job<Risks> fromCases(int... cases);

  /**
   * Chooses this many further vertices to make immune, so that the mean outbreak from the others is
   * as small as can be. It finds the number of runs by itself, and {@link #only} plays no part.
   */
  SetChoice immunize(int budget);

  /**
   * Chooses {@code budget} vertices that together start as large a mean outbreak as possible. The
   * job finds the number of runs by itself, and {@link #only} plays no part.
   */
  SetChoice seeds(int budget);
}
