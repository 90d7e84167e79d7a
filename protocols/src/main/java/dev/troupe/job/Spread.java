package dev.troupe.job;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.Checks;
import dev.troupe.spread.internal.Outbreaks;
import java.util.stream.IntStream;

/**
 * The mean size of a discrete SIR outbreak from each vertex, itself included: an infected vertex
 * infects each susceptible out-neighbour with probability β, and then recovers.
 *
 * <p>A run costs about one pass over the edges, for all vertices together.
 */
public final class Spread implements Job<Scores> {
  /** The runs unless others are asked for. */
  public static final int DEFAULT_RUNS = 1000;

  private final Graph graph;
  private final Seeds seeds;
  private final double beta;
  private final int runs;
  private final long seed;

  private Spread(Graph graph, Seeds seeds, double beta, int runs, long seed) {
    this.graph = graph;
    this.seeds = seeds;
    this.beta = beta;
    this.runs = runs;
    this.seed = seed;
  }

  /**
   * Outbreaks from every vertex, at 1.5 times the epidemic threshold ⟨k⟩ / (⟨k²⟩ − ⟨k⟩), at most 1.
   */
  public static Spread of(Graph graph) {
    return new Spread(graph, Seeds.all(graph), Outbreaks.defaultBeta(graph), DEFAULT_RUNS, 1);
  }

  /** The graph to infect. */
  public Graph graph() {
    return graph;
  }

  /** The same means, for these vertices alone. */
  public Spread only(int... vertices) {
    return new Spread(graph, Seeds.of(graph, vertices), beta, runs, seed);
  }

  /** The vertices to start from, in vertex order. */
  public IntStream seeds() {
    return seeds.stream();
  }

  /** The same job with another chance of infection. */
  public Spread beta(double probability) {
    Checks.require(probability >= 0 && probability <= 1, "beta must be from 0 to 1");
    return new Spread(graph, seeds, probability, runs, seed);
  }

  /** The chance of infection along one edge. */
  public double beta() {
    return beta;
  }

  /** The same job, as the mean of this many outbreaks from each vertex. */
  public Spread runs(int count) {
    Checks.require(count >= 1, "the runs must be 1 or more");
    return new Spread(graph, seeds, beta, count, seed);
  }

  /** The outbreaks from each vertex. */
  public int runs() {
    return runs;
  }

  /** The same job with other random numbers. */
  public Spread seed(long value) {
    return new Spread(graph, seeds, beta, runs, value);
  }

  /** The seed of the random numbers. */
  public long seed() {
    return seed;
  }
}
