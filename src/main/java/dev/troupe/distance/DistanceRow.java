package dev.troupe.distance;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The distances from one source to some targets. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface DistanceRow {
  /** The vertex that the distances are from. */
  int source();

  /** The number of entries. */
  int size();

  /** The vertex of the entry with this index. */
  int target(int entry);

  /** The distance of the entry with this index, or infinity if there is no path. */
  double distance(int entry);

  /**
   * Returns the distance of the entry with this index without rounding, or empty if there is no
   * path.
   */
  Optional<BigDecimal> exactDistance(int entry);
}
