package dev.troupe.internal;

import dev.troupe.internal.slicing.WorkMeter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/**
 * Rounds scores that were summed in floating point. Vertices that are alike add the same terms in
 * different orders, and without this their last bits would decide their tie.
 */
public final class SignificantDigits {
  private static final int DIGITS = 11;
  private static final MathContext CONTEXT = new MathContext(DIGITS);
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  private SignificantDigits() {}

  /**
   * Rounds in place to 11 significant digits, but keeps at least one decimal. The values must not
   * be negative.
   */
  public static double[] round(double[] values) {
    WorkMeter meter = new WorkMeter();
    for (int i = 0; i < values.length; i++) {
      if (values[i] > 0) {
        values[i] = round(values[i]);
      }
      meter.add(32);
    }
    return values;
  }

  private static double round(double value) {
    for (int decimals = 1; decimals < POWERS.length; decimals++) {
      double scaled = value * POWERS[decimals];
      if (scaled >= POWERS[DIGITS - 1]) {
        return scaled > 0x1p52 ? value : Math.rint(scaled) / POWERS[decimals];
      }
    }
    return new BigDecimal(value, CONTEXT).doubleValue();
  }
}
