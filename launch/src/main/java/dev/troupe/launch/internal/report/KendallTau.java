package dev.troupe.launch.internal.report;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.function.IntPredicate;

/** Kendall's rank correlation, by counting inversions (Knight 1966). */
final class KendallTau {
  private KendallTau() {}

  /** τ-b, which allows for ties, in O(n log n); NaN if either list is all ties. */
  static double tau(double[] first, double[] second) {
    double[] x = first.clone();
    double[] y = second.clone();
    DoubleArrays.radixSort(x, y);
    int n = x.length;
    long pairs = (long) n * (n - 1) / 2;
    long tiedInFirst = tiedPairs(n, i -> x[i] == x[i - 1]);
    long tiedInBoth = tiedPairs(n, i -> x[i] == x[i - 1] && y[i] == y[i - 1]);
    long discordant = sortCountingInversions(y, new double[n], 0, n);
    long tiedInSecond = tiedPairs(n, i -> y[i] == y[i - 1]);
    long concordant = pairs - tiedInFirst - tiedInSecond + tiedInBoth - discordant;
    return (double) (concordant - discordant)
        / Math.sqrt((double) (pairs - tiedInFirst) * (double) (pairs - tiedInSecond));
  }

  private static long tiedPairs(int size, IntPredicate equalsPrevious) {
    long pairs = 0;
    for (int i = 1, equal = 0; i < size; i++) {
      equal = equalsPrevious.test(i) ? equal + 1 : 0;
      pairs += equal;
    }
    return pairs;
  }

  private static long sortCountingInversions(double[] values, double[] spare, int from, int to) {
    if (to - from < 2) {
      return 0;
    }
    int middle = (from + to) >>> 1;
    long inversions =
        sortCountingInversions(values, spare, from, middle)
            + sortCountingInversions(values, spare, middle, to);
    System.arraycopy(values, from, spare, from, middle - from);
    for (int left = from, right = middle, at = from; left < middle; at++) {
      if (right < to && values[right] < spare[left]) {
        values[at] = values[right++];
        inversions += middle - left;
      } else {
        values[at] = spare[left++];
      }
    }
    return inversions;
  }
}
