package dev.troupe.spread.internal;

import java.math.BigInteger;

/** The margins of 95% confidence intervals. */
public final class Margins {
  private static final double Z = 1.96;

  private Margins() {}

  /** The margin of a mean of some runs, from the sum of their squared deviations from it. */
  public static double ofMean(double squaredDeviations, long runs) {
    if (runs < 2) {
      return Double.POSITIVE_INFINITY;
    }
    // This series is within 6% of Student's t for any number of runs, and within 0.2% from ten on.
    double freedom = runs - 1.0;
    double t = Z + (2.37 + (2.8 + 5.6 / freedom) / freedom) / freedom;
    return t * Math.sqrt(Math.max(0, squaredDeviations) / freedom / (double) runs);
  }

  /** The margin of a mean of some runs, from their sum and the sum of their squares. */
  public static double ofMean(BigInteger sum, BigInteger squares, long runs) {
    return ofMean(
        squares.multiply(BigInteger.valueOf(runs)).subtract(sum.pow(2)).doubleValue()
            / (double) runs,
        runs);
  }

  /**
   * The margin of a share, as Agresti and Coull (1998) give it. Unlike the usual one, it is not 0
   * for an event that was never seen.
   */
  public static double ofShare(long hits, long runs) {
    double padded = (double) runs + Z * Z;
    double share = ((double) hits + Z * Z / 2) / padded;
    return Z * Math.sqrt(share * (1 - share) / padded);
  }
}
