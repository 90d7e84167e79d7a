package dev.troupe.launch.internal.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A statistic of some data, with its value when each of ten groups of the data is left out. From
 * those comes its uncertainty (Quenouille 1956, Tukey 1958).
 */
record Jackknife(double value, double[] withoutEachGroup) {
  static final int GROUPS = 10;

  /** Stands for the group that is left out when none is. */
  static final int NO_GROUP = -1;

  /** The 97.5% point of Student's t with nine degrees of freedom. */
  private static final double T = 2.262;

  static Jackknife of(IntToDoubleFunction withoutGroup) {
    return new Jackknife(
        withoutGroup.applyAsDouble(NO_GROUP),
        IntStream.range(0, GROUPS).mapToDouble(withoutGroup).toArray());
  }

  /** Half the width of a 95% confidence interval. */
  double margin() {
    double mean = Arrays.stream(withoutEachGroup).sum() / GROUPS;
    double squares =
        Arrays.stream(withoutEachGroup).map(each -> (each - mean) * (each - mean)).sum();
    return T * Math.sqrt(squares * (GROUPS - 1) / GROUPS);
  }

  /** The difference from another statistic of the same data. */
  Jackknife minus(Jackknife other) {
    return of(
        group ->
            group == NO_GROUP
                ? value - other.value
                : withoutEachGroup[group] - other.withoutEachGroup[group]);
  }
}
