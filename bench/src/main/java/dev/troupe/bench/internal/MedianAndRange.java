package dev.troupe.bench.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The median of some measurements, and their range. */
public record MedianAndRange(double median, double least, double most) {
  public static MedianAndRange of(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int n = sorted.length;
    return new MedianAndRange((sorted[n / 2] + sorted[(n - 1) / 2]) / 2, sorted[0], sorted[n - 1]);
  }

  /** The median of the second half of the trials. The first half counts as warm-up. */
  public static double medianAfterWarmUp(double[] trials) {
    return of(Arrays.copyOfRange(trials, trials.length / 2, trials.length)).median();
  }

  /** The mean of the second half of the trials, in which a slow one counts in full. */
  public static double meanAfterWarmUp(double[] trials) {
    return Arrays.stream(trials, trials.length / 2, trials.length).average().orElseThrow();
  }

  public static String format(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  @Override
  public String toString() {
    return format(median) + " (" + format(least) + " to " + format(most) + ")";
  }
}
