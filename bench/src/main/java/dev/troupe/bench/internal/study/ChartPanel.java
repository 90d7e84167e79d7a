package dev.troupe.bench.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jfree.data.statistics.Regression;

/**
 * One chart of a study. If all x values are positive integers, it is drawn as lines on logarithmic
 * axes, and otherwise as bars.
 */
record ChartPanel(String title, String xAxis, String unit, List<Point> points) {
  record Point(String series, String x, double value) {}

  void add(String series, Object x, double value) {
    points.add(new Point(series, x.toString(), value));
  }

  boolean isNumeric() {
    return points.stream().allMatch(point -> point.x().matches("[1-9]\\d*"));
  }

  /**
   * For each series, the k for which a multiple of x^k fits best, by least squares on logarithms.
   */
  Map<String, Double> exponents() {
    return points.stream()
        .collect(
            Collectors.groupingBy(
                Point::series,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), ChartPanel::slope)));
  }

  private static double slope(List<Point> series) {
    return Regression.getPowerRegression(
        series.stream()
            .map(point -> new double[] {Double.parseDouble(point.x()), point.value()})
            .toArray(double[][]::new))[1];
  }
}
