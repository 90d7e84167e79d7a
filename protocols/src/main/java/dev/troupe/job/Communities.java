package dev.troupe.job;

import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Checks;

/**
 * Louvain's communities (Blondel, Guillaume, Lambiotte, Lefebvre 2008), with direction ignored.
 * Each is connected, and the same seed gives the same ones. It runs on one worker, in time about
 * linear in the edges.
 */
public final class Communities implements Job<Partition> {
  private final Graph graph;
  private final double resolution;
  private final boolean weighted;
  private final long seed;

  private Communities(Graph graph, double resolution, boolean weighted, long seed) {
    this.graph = graph;
    this.resolution = resolution;
    this.weighted = weighted;
    this.seed = seed;
  }

  /** The communities at resolution 1, without weights. */
  public static Communities of(Graph graph) {
    return new Communities(graph, 1, false, 1);
  }

  /** The graph to divide. */
  public Graph graph() {
    return graph;
  }

  /** The same job at another resolution; a higher one gives smaller communities. */
  public Communities resolution(double value) {
    Checks.require(
        value >= 0 && value <= 1e100, "the resolution must be a number that is not negative");
    return new Communities(graph, value, weighted, seed);
  }

  /** The resolution. */
  public double resolution() {
    return resolution;
  }

  /** The same job, with weights as strengths or without. None may be negative. */
  public Communities weighted(boolean value) {
    return new Communities(graph, resolution, value, seed);
  }

  /** Whether weights are strengths. */
  public boolean isWeighted() {
    return weighted;
  }

  /** The same job, which visits the vertices in another order. */
  public Communities seed(long value) {
    return new Communities(graph, resolution, weighted, value);
  }

  /** The seed of the order of visits. */
  public long seed() {
    return seed;
  }
}
