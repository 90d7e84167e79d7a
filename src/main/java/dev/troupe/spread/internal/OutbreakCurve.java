package dev.troupe.spread.internal;

import dev.troupe.spread.Estimate;
import java.util.stream.IntStream;

/**
 * The outbreaks of some runs with the first 0, 1, 2 and so on of a list of vertices.
 *
 * @param sums by count of vertices, the sum of the runs' outbreaks
 * @param squares likewise the sum of their squares
 * @param sizesWithNone by {@link #binOf}, how many outbreaks had that size without any of the
 *     vertices
 * @param sizesWithAll the same with all of them
 * @param steps the work that the runs took
 */
public record OutbreakCurve(
    int runs,
    double[] sums,
    double[] squares,
    long[] sizesWithNone,
    long[] sizesWithAll,
    long steps) {
  /** A bin for each power of two. */
  static final int BINS = Integer.SIZE;

  public static OutbreakCurve empty(int budget) {
    return new OutbreakCurve(
        0, new double[budget + 1], new double[budget + 1], new long[BINS], new long[BINS], 0);
  }

  /** Bin b holds the sizes from 2^b up to 2^(b + 1). */
  static int binOf(int size) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
  }

  public OutbreakCurve plus(OutbreakCurve more) {
    return new OutbreakCurve(
        runs + more.runs,
        IntStream.range(0, sums.length).mapToDouble(i -> sums[i] + more.sums[i]).toArray(),
        IntStream.range(0, sums.length).mapToDouble(i -> squares[i] + more.squares[i]).toArray(),
        IntStream.range(0, BINS).mapToLong(i -> sizesWithNone[i] + more.sizesWithNone[i]).toArray(),
        IntStream.range(0, BINS).mapToLong(i -> sizesWithAll[i] + more.sizesWithAll[i]).toArray(),
        steps + more.steps);
  }

  /**
   * Returns a copy without the sums of squares, which marks the means as exact. Use it when the
   * runs involve no randomness.
   */
  public OutbreakCurve asExact() {
    return new OutbreakCurve(runs, sums, new double[0], sizesWithNone, sizesWithAll, steps);
  }

  public Estimate at(int count) {
    double mean = sums[count] / runs;
    return new Estimate(
        mean, squares.length == 0 ? 0 : Margins.ofMean(squares[count] - mean * sums[count], runs));
  }
}
