package dev.troupe.launch.internal.report;

/** Kendall's rank correlation. */
final class KendallTau {
  private KendallTau() {}

  /** τ-b, which allows for ties, in quadratic time; NaN if either list is all ties. */
  static double tau(double[] first, double[] second) {
    long agreement = 0;
    long untiedInFirst = 0;
    long untiedInSecond = 0;
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < i; j++) {
        long a = Double.compare(first[i], first[j]);
        long b = Double.compare(second[i], second[j]);
        agreement += a * b;
        untiedInFirst += a * a;
        untiedInSecond += b * b;
      }
    }
    return (double) agreement / Math.sqrt((double) untiedInFirst * (double) untiedInSecond);
  }
}
