package dev.troupe.bench.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The median of some measurements, and their range. */
record Spread(double median, double least, double most) {
  static Spread of(double[] values) {
    double[] sorted = DoubleStream.of(values).sorted().toArray();
    int n = sorted.length;
    return new Spread((sorted[n / 2] + sorted[(n - 1) / 2]) / 2, sorted[0], sorted[n - 1]);
  }

  /** The median of the later half. */
  static double warm(double[] trials) {
    return of(Arrays.copyOfRange(trials, trials.length / 2, trials.length)).median();
  }

  static String show(double value) {
    return new BigDecimal(value, new MathContext(3)).toPlainString();
  }

  @Override
  public String toString() {
    return show(median) + " (" + show(least) + " to " + show(most) + ")";
  }
}
