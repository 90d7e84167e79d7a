package dev.troupe.spread.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.WorkMeter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The chance of infection along an edge: β, or 1 − (1 − β)^w for a weight w.
 *
 * @param rate −ln(1 − β). Where the weights are tiny, β rounds to 1 and only the rate is exact
 */
public record Transmission(double beta, double rate) {
  private static final int SAMPLED_WEIGHTS = 1 << 12;
  private static final int BISECTIONS = 48;
  private static final double GREATEST_READABLE_CHANCE = 0.999;

  /** The logarithms of the least and the greatest double, nearly. */
  private static final double LEAST_LOG_RATE = -740;

  private static final double GREATEST_LOG_RATE = 709;

  public static Transmission of(double beta) {
    return new Transmission(beta, -StrictMath.log1p(-beta));
  }

  /**
   * One and a half times the epidemic threshold ⟨k⟩ / (⟨k²⟩ − ⟨k⟩), and at most 1. With weights, β
   * is such that the edges of positive weight have that chance on average.
   */
  public static Transmission aboveThreshold(Adjacency arcs) {
    long first = arcs.arcCount();
    long second =
        IntStream.range(0, arcs.vertexCount()).mapToLong(arcs::degree).map(k -> k * k).sum();
    double chance =
        second > first ? Math.min(1, 1.5 * (double) first / (double) (second - first)) : 1;
    if (arcs.weights() == null || chance == 1) {
      return of(chance);
    }
    double[] weights =
        IntStream.range(0, SAMPLED_WEIGHTS)
            .mapToDouble(i -> arcs.weight(Rng.stream(1, i).nextInt(arcs.arcCount())))
            .toArray();
    double[] positive =
        Arrays.stream(first <= SAMPLED_WEIGHTS ? arcs.weights() : weights)
            .filter(weight -> weight > 0)
            .toArray();
    double low = LEAST_LOG_RATE;
    double high = GREATEST_LOG_RATE;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (Arrays.stream(positive).map(ofLogRate(middle)::chance).sum() < chance * positive.length) {
        low = middle;
      } else {
        high = middle;
      }
    }
    if (positive.length == 0) {
      return of(chance);
    }
    if (high == GREATEST_LOG_RATE) {
      throw new BadInputException(
          "the weights are too close to zero for any beta to start an outbreak; multiply them by a constant");
    }
    return ofLogRate(high);
  }

  /** Whether every edge either always infects or never does. */
  public boolean isCertain() {
    return rate == 0 || Double.isInfinite(rate);
  }

  /**
   * The greatest of the weights 1, 0.1, 0.01 and so on whose chance of infection is plainly below
   * 1. It is 1 if every edge is certain to infect.
   */
  public BigDecimal readableWeight() {
    BigDecimal weight = BigDecimal.ONE;
    while (!isCertain() && chance(weight.doubleValue()) > GREATEST_READABLE_CHANCE) {
      weight = weight.movePointLeft(1);
    }
    return weight;
  }

  /**
   * Returns the arcs with each weight replaced by its chance of infection. Unweighted arcs are
   * returned unchanged.
   */
  public Adjacency chances(Adjacency arcs) {
    if (arcs.weights() == null) {
      return arcs;
    }
    double[] chances = new double[arcs.arcCount()];
    WorkMeter meter = new WorkMeter();
    for (int arc = 0; arc < chances.length; arc++) {
      chances[arc] = chance(arcs.weight(arc));
      meter.add(32);
    }
    return new Adjacency(arcs.offsets(), arcs.targets(), chances);
  }

  /** The chance of infection along an edge of this weight. */
  public double chance(double weight) {
    return weight == 0 ? 0 : -StrictMath.expm1(-rate * weight);
  }

  private static Transmission ofLogRate(double logRate) {
    double rate = StrictMath.exp(logRate);
    return new Transmission(-StrictMath.expm1(-rate), rate);
  }
}
