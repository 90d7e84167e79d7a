package dev.troupe.motif;

import java.util.OptionalDouble;

/**
 * A motif's count beside its counts in random graphs with the same degrees.
 *
 * @param expected the mean of those counts
 * @param deviation their standard deviation
 */
public record MotifSignificance(MotifCount observed, double expected, double deviation) {
  /**
   * By how many deviations the count exceeds the expected one. There is none if all random graphs
   * have the same count.
   */
  public OptionalDouble z() {
    return deviation == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((observed.count().doubleValue() - expected) / deviation);
  }
}
