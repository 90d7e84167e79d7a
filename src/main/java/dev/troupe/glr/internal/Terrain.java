package dev.troupe.glr.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.graph.internal.Metric;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalDouble;

/** A graph with the lengths that GLR measures by, forward and back. */
public record Terrain(Metric forward, Metric reverse, LengthScale scale) {
  public static Terrain of(CsrGraph graph, boolean weighted) {
    if (!weighted) {
      return new Terrain(
          new Metric(graph.out().unweighted(), null),
          new Metric(graph.in().unweighted(), null),
          LengthScale.HOPS);
    }
    LengthScale.requireWeights(graph, true);
    LengthScale scale = LengthScale.of(graph);
    Metric forward = positive(scale.apply(graph.out()));
    return new Terrain(
        forward, graph.isDirected() ? positive(scale.apply(graph.in())) : forward, scale);
  }

  /** A radius in these lengths; {@link Metric#UNREACHABLE} for none. */
  public long length(OptionalDouble radius) {
    if (radius.isEmpty()) {
      return Metric.UNREACHABLE;
    }
    return LengthScale.shortest(radius.getAsDouble())
        .scaleByPowerOfTen(scale.decimals())
        .min(BigDecimal.valueOf(Metric.UNREACHABLE - 1))
        .longValue();
  }

  /**
   * What it costs for each vertex of a community not to reach its anchor: n times the longest arc.
   */
  BigInteger penalty() {
    long longest = forward.lengths() == null ? 1 : Arrays.stream(forward.lengths()).max().orElse(1);
    return BigInteger.valueOf(longest).multiply(BigInteger.valueOf(forward.vertexCount()));
  }

  /** Rounding must not bring a length down to 0. */
  private static Metric positive(Metric metric) {
    return new Metric(
        metric.arcs(),
        Arrays.stream(requireNonNull(metric.lengths()))
            .map(length -> Math.max(1, length))
            .toArray());
  }
}
