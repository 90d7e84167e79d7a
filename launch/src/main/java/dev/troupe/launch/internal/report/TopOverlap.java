package dev.troupe.launch.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How much of the top by one score is also at the top by another. */
final class TopOverlap {
  private TopOverlap() {}

  /**
   * The share that the two tops of this size have in common, on average over all ways to break
   * ties.
   */
  static double share(double[] first, double[] second, int size) {
    double[] inFirst = chancesOfTop(first, size);
    double[] inSecond = chancesOfTop(second, size);
    return IntStream.range(0, first.length).mapToDouble(i -> inFirst[i] * inSecond[i]).sum() / size;
  }

  private static double[] chancesOfTop(double[] values, int size) {
    double last = Arrays.stream(values).sorted().toArray()[values.length - size];
    long above = Arrays.stream(values).filter(value -> value > last).count();
    double tied = (double) Arrays.stream(values).filter(value -> value == last).count();
    return Arrays.stream(values)
        .map(value -> value > last ? 1 : value == last ? (double) (size - above) / tied : 0)
        .toArray();
  }
}
