package dev.troupe.match.internal.search;

import dev.troupe.internal.ExactSums;
import java.math.BigInteger;

/** Counts matches, and if asked also those that hold each vertex of the target. */
public final class MatchCounter {
  private static final int TOTAL = 0;

  private final ExactSums sums = new ExactSums();
  private final boolean perVertex;

  public MatchCounter(boolean perVertex) {
    this.perVertex = perVertex;
  }

  public boolean isPerVertex() {
    return perVertex;
  }

  public void add(long matches) {
    sums.add(TOTAL, matches);
  }

  public void add(BigInteger matches) {
    sums.add(TOTAL, matches);
  }

  public void add(ExactSums.Part part) {
    sums.add(part);
  }

  public void addAt(int vertex, long matches) {
    sums.add(1 + vertex, matches);
  }

  public void addAt(int vertex, BigInteger matches) {
    sums.add(1 + vertex, matches);
  }

  /** Adds matches that all hold the first {@code held} of these images. */
  public void add(BigInteger matches, int[] images, int held) {
    add(matches);
    for (int i = 0; perVertex && matches.signum() > 0 && i < held; i++) {
      addAt(images[i], matches);
    }
  }

  public BigInteger total() {
    return sums.get(TOTAL);
  }

  public BigInteger at(int vertex) {
    return sums.get(1 + vertex);
  }

  public ExactSums.Part drain() {
    return sums.drain();
  }
}
