package dev.troupe.distance;

import dev.troupe.graph.BadInputException;

/**
 * Some vertices of an index, prepared so that the distances to them can be asked from any number of
 * sources. Immutable and thread-safe.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface DistanceTargets {
  /** The distance to every target, in the order in which they were given. */
  DistanceRow from(int source);

  /**
   * The targets that are at most this far away, in the order in which they were given.
   *
   * @throws BadInputException if the distance is negative or not a number
   */
  DistanceRow within(int source, double distance);

  /**
   * The nearest targets that can be reached, nearest first and each once. Of two that are equally
   * near, the earlier vertex comes first.
   *
   * @throws BadInputException if the count is below 1
   */
  DistanceRow nearest(int source, int count);

  /** The nearest targets among those that are at most this far away. */
  DistanceRow nearest(int source, int count, double distance);
}
