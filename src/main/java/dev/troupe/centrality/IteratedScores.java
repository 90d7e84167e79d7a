package dev.troupe.centrality;

import dev.troupe.graph.Scores;

/**
 * Scores that come from an iteration, which may have stopped at its cap. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface IteratedScores extends Scores {
  /** Whether the scores had stopped changing. If not, they are those of the last step. */
  boolean hasConverged();

  /** The number of steps that were taken. */
  int iterations();
}
