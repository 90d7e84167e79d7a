package dev.troupe.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The natural logarithm, with the same bits on every JVM and an error of about 10⁻¹⁶ times the
 * greater of 1 and the result. {@link Math#log} may differ between machines, and {@link
 * StrictMath#log} takes several times as long.
 */
public final class NaturalLogarithm {
  private static final int TABLE_BITS = 8;
  private static final double LN_2 = StrictMath.log(2);

  /**
   * For each of 256 equal parts of [1, 2): the inverse of its middle, and the logarithm of that
   * middle.
   */
  private static final double[] INVERSES =
      IntStream.range(0, 1 << TABLE_BITS)
          .mapToDouble(i -> 1 / (1 + (i + 0.5) / (1 << TABLE_BITS)))
          .toArray();

  private static final double[] LOGARITHMS =
      Arrays.stream(INVERSES).map(inverse -> -StrictMath.log(inverse)).toArray();

  private NaturalLogarithm() {}

  /** The value must be finite. */
  public static double of(double value) {
    if (value < Double.MIN_NORMAL) {
      return StrictMath.log(value);
    }
    long bits = Double.doubleToRawLongBits(value);
    int part = (int) (bits >>> (52 - TABLE_BITS)) & ((1 << TABLE_BITS) - 1);
    double mantissa =
        Double.longBitsToDouble((bits & ((1L << 52) - 1)) | Double.doubleToRawLongBits(1));
    double r = mantissa * INVERSES[part] - 1;
    double series = r + r * r * (-1.0 / 2 + r * (1.0 / 3 + r * (-1.0 / 4 + r * (1.0 / 5))));
    return ((int) (bits >>> 52) - 1023) * LN_2 + LOGARITHMS[part] + series;
  }
}
