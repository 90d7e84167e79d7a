package dev.troupe.distance;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The distances and shortest paths between some pairs of vertices, in the order asked. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface Routes {
  /** The number of pairs. */
  int size();

  /** The distance of the pair with this index, or infinity if there is no path. */
  double distance(int pair);

  /**
   * Returns the distance of the pair with this index without rounding, or empty if there is no
   * path.
   */
  Optional<BigDecimal> exactDistance(int pair);

  /**
   * The vertices of a shortest path, both ends included; none if there is no path or none was asked
   * for.
   */
  int[] path(int pair);
}
