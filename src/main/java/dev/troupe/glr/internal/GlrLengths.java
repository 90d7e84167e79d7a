package dev.troupe.glr.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.slicing.SlicedLoops;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;

/** A graph with the lengths that GLR measures by, forward and back. */
public record GlrLengths(ArcLengths forward, ArcLengths reverse, LengthScale scale) {
  public static GlrLengths of(CsrGraph graph, boolean weighted) {
    if (!weighted) {
      return new GlrLengths(
          new ArcLengths(graph.out().unweighted(), null),
          new ArcLengths(graph.in().unweighted(), null),
          LengthScale.HOPS);
    }
    LengthScale.requireWeights(graph, true);
    LengthScale scale = LengthScale.of(graph);
    ArcLengths forward = positive(scale.apply(graph.out()));
    return new GlrLengths(
        forward, graph.isDirected() ? positive(scale.apply(graph.in())) : forward, scale);
  }

  /** A radius in these lengths; {@link ArcLengths#UNREACHABLE} for none. */
  public long length(OptionalDouble radius) {
    if (radius.isEmpty()) {
      return ArcLengths.UNREACHABLE;
    }
    return LengthScale.shortest(radius.getAsDouble())
        .scaleByPowerOfTen(scale.decimals())
        .min(BigDecimal.valueOf(ArcLengths.UNREACHABLE - 1))
        .longValue();
  }

  /**
   * What it costs for each vertex of a community not to reach its anchor: n times the longest arc.
   */
  BigInteger penalty() {
    long longest = 1;
    int arcs = forward.lengths() == null ? 0 : forward.lengths().length;
    for (int arc = 0; arc < arcs; ) {
      for (int end = SlicedLoops.batchEnd(arc, arcs); arc < end; arc++) {
        longest = Math.max(longest, forward.length(arc));
      }
    }
    return BigInteger.valueOf(longest).multiply(BigInteger.valueOf(forward.vertexCount()));
  }

  /** Rounding must not bring a length down to 0. This changes the lengths in place. */
  private static ArcLengths positive(ArcLengths metric) {
    long[] lengths = requireNonNull(metric.lengths());
    for (int arc = 0; arc < lengths.length; ) {
      for (int end = SlicedLoops.batchEnd(arc, lengths.length); arc < end; arc++) {
        lengths[arc] = Math.max(1, lengths[arc]);
      }
    }
    return metric;
  }
}
