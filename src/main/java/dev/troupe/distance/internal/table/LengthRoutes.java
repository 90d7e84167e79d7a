package dev.troupe.distance.internal.table;

import dev.troupe.distance.Routes;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.MessageText;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;

/**
 * {@link Routes} in the integer lengths of a scale.
 *
 * @param paths one for each pair, or none if they were not asked for
 */
public record LengthRoutes(long[] lengths, int[][] paths, LengthScale scale) implements Routes {
  @Override
  public int size() {
    return lengths.length;
  }

  @Override
  public double distance(int pair) {
    return scale.distance(lengths[pair]);
  }

  @Override
  public Optional<BigDecimal> exactDistance(int pair) {
    return scale.exactDistance(lengths[pair]);
  }

  @Override
  public int[] path(int pair) {
    Objects.checkIndex(pair, lengths.length);
    return paths.length == 0 ? new int[0] : paths[pair].clone();
  }

  @Override
  public String toString() {
    return "routes for " + MessageText.count(size(), "pair");
  }
}
