package dev.troupe.spread;

import dev.troupe.graph.Scores;

/**
 * The mean outbreak from each vertex, and how sure it is. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Outbreaks extends Scores {
  /** Half the width of a 95% confidence interval of a vertex's mean, or NaN if it has none. */
  double margin(int vertex);

  /**
   * The chance that an outbreak from a vertex has the size that was called large, or NaN if it has
   * no score.
   */
  double chanceOfLarge(int vertex);

  /** The mean of all vertices' means. */
  Estimate overall();
}
