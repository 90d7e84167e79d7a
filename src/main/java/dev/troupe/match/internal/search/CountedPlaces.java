package dev.troupe.match.internal.search;

import dev.troupe.internal.MessageText;
import dev.troupe.match.VertexCounts;
import java.math.BigInteger;
import java.util.Objects;

/**
 * The places that a search has counted. The counter must not change any more.
 *
 * @param redundancy how many times it has counted each
 * @param vertices those of the target
 */
public record CountedPlaces(MatchCounter counter, long redundancy, int vertices)
    implements VertexCounts {
  @Override
  public BigInteger of(int vertex) {
    return counter.at(Objects.checkIndex(vertex, vertices)).divide(BigInteger.valueOf(redundancy));
  }

  @Override
  public BigInteger places() {
    return counter.total().divide(BigInteger.valueOf(redundancy));
  }

  @Override
  public String toString() {
    return "counts of places at " + MessageText.vertices(vertices);
  }
}
