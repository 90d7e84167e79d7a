package dev.troupe.spread.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.SlicedLoops;

/**
 * What all outbreaks of a job share, apart from the graph.
 *
 * @param beta the chance of infection along an arc, if the arcs have no chances of their own
 * @param immune a bit for each vertex that is never infected
 * @param cases where every outbreak begins. If there are none, it begins at any one susceptible
 *     vertex
 */
public record Epidemic(
    boolean directed, double beta, boolean isCertain, long[] immune, int[] cases) {
  /**
   * Whether one sample of the edges that transmit gives the outbreaks from all vertices at once.
   */
  public boolean hasComponents() {
    return !directed && cases.length == 0;
  }

  /** Whether each run follows the outbreak from a single vertex. */
  public boolean drawsFirstCases() {
    return directed && cases.length == 0;
  }

  /** The vertices that are not immune, ascending. */
  int[] susceptible(int vertices) {
    return SlicedLoops.filter(vertices, v -> !Bitmaps.get(immune, v));
  }

  /**
   * The vertices that are not immune, in a random order. Runs take them in turn as their first
   * cases.
   */
  int[] shuffledSusceptible(int vertices, long seed) {
    int[] susceptible = susceptible(vertices);
    new Rng(seed).shuffle(susceptible);
    return susceptible;
  }
}
