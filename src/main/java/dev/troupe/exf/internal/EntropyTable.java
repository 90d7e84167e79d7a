package dev.troupe.exf.internal;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.slicing.Coroutine;

/**
 * d·ln d in fixed point, for every degree d that a cluster can have.
 *
 * <p>Integer sums do not depend on their order, so any split of the work gives the same bits, and
 * vertices with equal clusters tie exactly. The scale is the finest at which no sum overflows.
 *
 * @param terms by degree plus {@link #SHIFT}
 */
public record EntropyTable(long[] terms, int fractionBits) {
  /**
   * The offset of a degree in {@code terms}. It is needed because the sums pair a neighbour with
   * itself before subtracting that pair, which can give a degree of -1.
   */
  static final int SHIFT = 1;

  private static final int FINEST = 52;

  /**
   * An upper bound on how much closing one triangle changes a vertex's sum of d ln d, where d is a
   * cluster's degree. The vertex is the seed of at most 4 ways in the triangle, and d falls by at
   * most 2 in each. The slope of d ln d is 1 + ln d, which is below 24 for any int.
   */
  private static final double TRIANGLE_CHANGE = 4 * 2 * 24;

  /**
   * Builds the table for a graph with these out-degrees. {@code mostTriangles} is an upper bound on
   * the number of triangles on any one link.
   */
  static EntropyTable of(int[] outDegrees, int mostTriangles) {
    long first = 0;
    long second = 0;
    for (int degree : outDegrees) {
      second = Math.max(second, Math.min(first, degree));
      first = Math.max(first, degree);
    }
    long[] terms = new long[GraphLimits.arcs(2 * first + second + 1 + SHIFT)];
    double largest =
        Math.max(terms.length * StrictMath.log(terms.length), TRIANGLE_CHANGE * mostTriangles);
    int bits = Math.min(FINEST, 61 - Math.getExponent(largest));
    for (int d = 2; d + SHIFT < terms.length; d++) {
      terms[d + SHIFT] = Math.round(Math.scalb(d * StrictMath.log(d), bits));
      Coroutine.checkpoint(8);
    }
    return new EntropyTable(terms, bits);
  }

  /**
   * If the degrees in a sum of terms change by at most this much in all, the sum changes by less
   * than a signed long holds.
   */
  long stepsWithinAWord() {
    return (long) Math.scalb(1 / (2 + Math.log(terms.length)), 62 - fractionBits);
  }

  /** Whether these sums are those of a single way, whose entropy is exactly 0. */
  boolean isSingleWay(long degreeSum, long termSum) {
    return degreeSum >= 0
        && degreeSum < terms.length - SHIFT
        && terms[(int) degreeSum + SHIFT] == termSum;
  }
}
