package dev.troupe.distance.internal.table;

import dev.troupe.distance.DistanceRow;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.MessageText;
import java.math.BigDecimal;
import java.util.Optional;

/** A {@link DistanceRow} in the integer lengths of a scale. */
public record LengthRow(int source, int[] targets, long[] lengths, LengthScale scale)
    implements DistanceRow {
  public LengthRow withTargets(int[] others) {
    return new LengthRow(source, others, lengths, scale);
  }

  @Override
  public int size() {
    return targets.length;
  }

  @Override
  public int target(int entry) {
    return targets[entry];
  }

  @Override
  public double distance(int entry) {
    return scale.distance(lengths[entry]);
  }

  @Override
  public Optional<BigDecimal> exactDistance(int entry) {
    return scale.exactDistance(lengths[entry]);
  }

  @Override
  public String toString() {
    return "distances from vertex " + source + " to " + MessageText.vertices(size());
  }
}
