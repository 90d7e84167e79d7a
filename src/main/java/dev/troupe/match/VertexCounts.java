package dev.troupe.match;

import java.math.BigInteger;

/**
 * For each vertex of a target, the places of a pattern that hold it. Immutable.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 */
public interface VertexCounts {
  /** The places that hold this vertex. */
  BigInteger of(int vertex);

  /** All places. */
  BigInteger places();
}
