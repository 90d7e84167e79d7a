package dev.troupe.spread;

import dev.troupe.graph.Scores;

/**
 * Each vertex's chance of being infected in an outbreak that begins at some cases. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Risks extends Scores {
  /** Half the width of a 95% confidence interval of a vertex's risk, or NaN if it is immune. */
  double margin(int vertex);

  /** The number ever infected, the cases included. It is the sum of the risks. */
  Estimate outbreak();

  /** The least size that this share of the outbreaks, from 0 to 1, did not exceed. */
  int sizeQuantile(double share);
}
