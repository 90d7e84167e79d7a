package dev.troupe.vertex.internal;

import dev.troupe.internal.MessageText;
import dev.troupe.vertex.VertexProgram;
import java.util.Arrays;
import java.util.List;

/**
 * The totals of a round over some vertices. The arrays reach as far as the highest number that was
 * used.
 */
public record RoundTotals(int number, int changes, double[] sums, double[] maxima)
    implements VertexProgram.Round {
  /** Round 0 of an empty graph. */
  public static final RoundTotals OF_NO_VERTEX =
      new RoundTotals(0, 0, new double[0], new double[0]);

  @Override
  public double sum(int sum) {
    return sum < sums.length ? sums[sum] : 0;
  }

  @Override
  public double maximum(int maximum) {
    return maximum < maxima.length ? maxima[maximum] : Double.NEGATIVE_INFINITY;
  }

  /** The totals of a round over all of some ranges, which are added in their order. */
  public static RoundTotals of(List<RoundTotals> ranges) {
    return ranges.stream().reduce(RoundTotals::plus).orElse(OF_NO_VERTEX);
  }

  private RoundTotals plus(RoundTotals later) {
    double[] allSums = new double[Math.max(sums.length, later.sums.length)];
    Arrays.setAll(allSums, i -> sum(i) + later.sum(i));
    double[] allMaxima = new double[Math.max(maxima.length, later.maxima.length)];
    Arrays.setAll(allMaxima, i -> Math.max(maximum(i), later.maximum(i)));
    return new RoundTotals(number, changes + later.changes, allSums, allMaxima);
  }

  @Override
  public String toString() {
    return "round " + number + " with " + MessageText.count(changes, "change");
  }
}
