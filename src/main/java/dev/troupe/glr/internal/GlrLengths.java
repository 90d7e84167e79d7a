package dev.troupe.glr.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.slicing.SlicedLoops;
import java.math.BigInteger;
import java.util.OptionalDouble;

/**
 * The lengths by which GLR measures distances: hops, or weights that are scaled to positive
 * integers.
 */
public record GlrLengths(BidirectionalGraph graph, LengthScale scale) {
  public static GlrLengths of(CsrGraph graph, boolean weighted) {
    if (!weighted) {
      return new GlrLengths(BidirectionalGraph.ofHops(graph), LengthScale.HOPS);
    }
    LengthScale.requireWeights(graph, true);
    LengthScale scale = LengthScale.of(graph);
    BidirectionalGraph scaled = BidirectionalGraph.ofWeights(graph, scale);
    for (int direction = 0; direction < scaled.directionCount(); direction++) {
      makePositive(requireNonNull(scaled.arcs(direction).lengths()));
    }
    return new GlrLengths(scaled, scale);
  }

  /** A radius in these lengths; {@link ArcLengths#UNREACHABLE} for none. */
  public long length(OptionalDouble radius) {
    return radius.isEmpty() ? ArcLengths.UNREACHABLE : scale.floor(radius.getAsDouble());
  }

  /**
   * The distance that an unreachable anchor counts as, for each vertex of its community: n times
   * the longest arc.
   */
  BigInteger penalty() {
    ArcLengths forward = graph.forward();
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
  private static void makePositive(long[] lengths) {
    for (int arc = 0; arc < lengths.length; ) {
      for (int end = SlicedLoops.batchEnd(arc, lengths.length); arc < end; arc++) {
        lengths[arc] = Math.max(1, lengths[arc]);
      }
    }
  }
}
