package dev.troupe.vertex;

import dev.troupe.graph.Scores;

/**
 * The values with which a {@link VertexProgram} has ended. Immutable. As {@link Scores}, integers
 * beyond 2⁵³ are rounded, but they are ranked exactly.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface VertexValues extends Scores {
  /**
   * The exact value of a vertex.
   *
   * @throws IllegalStateException if the program's values are not integers
   */
  long longOf(int vertex);

  /** The round whose values these are. */
  VertexProgram.Round lastRound();
}
