package dev.troupe.graph;

import java.util.stream.IntStream;

/**
 * A number for each vertex of a graph, or for those that were asked for. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Scores {
  /** The score of a vertex, or NaN if it was not asked for. */
  double of(int vertex);

  /**
   * The score of the vertex of this name, or NaN if it was not asked for.
   *
   * @throws BadInputException if there is no such vertex
   */
  double of(String name);

  /** The vertices that have a score, highest score first. Ties are in vertex order. */
  IntStream ranking();
}
