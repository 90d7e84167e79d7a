package dev.troupe.distance.internal.table;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.InputChecks;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * Which targets a row is to hold.
 *
 * @param radius the greatest distance, in the units of the lengths. {@link ArcLengths#UNREACHABLE}
 *     keeps even the targets that cannot be reached
 * @param nearest how many of the nearest are kept, or 0 for all
 */
public record TargetFilter(long radius, int nearest) {
  public static final TargetFilter ALL = new TargetFilter(ArcLengths.UNREACHABLE, 0);

  public static TargetFilter of(OptionalDouble within, OptionalInt nearest, LengthScale scale) {
    within.ifPresent(TargetFilter::checkWithin);
    nearest.ifPresent(TargetFilter::checkNearest);
    return within.isEmpty() && nearest.isEmpty()
        ? ALL
        : new TargetFilter(scale.floor(within.orElse(Double.POSITIVE_INFINITY)), nearest.orElse(0));
  }

  public static void checkWithin(double distance) {
    InputChecks.require(distance >= 0, "the distance to keep within must be 0 or more");
  }

  public static void checkNearest(int count) {
    InputChecks.require(count >= 1, "the number of nearest targets must be 1 or more");
  }

  public boolean keepsAll() {
    return radius == ArcLengths.UNREACHABLE;
  }
}
