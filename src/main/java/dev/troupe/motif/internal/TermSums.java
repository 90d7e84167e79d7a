package dev.troupe.motif.internal;

import dev.troupe.internal.ExactSums;
import java.util.stream.Stream;

/** The sums of some wanted {@link Term}s. */
final class TermSums {
  private final long wanted;
  private final ExactSums sums = new ExactSums();

  TermSums(long wanted) {
    this.wanted = wanted;
  }

  boolean wants(Term... anyOf) {
    return Stream.of(anyOf).anyMatch(term -> (wanted & term.bit()) != 0);
  }

  void add(Term term, long value) {
    sums.add(index(term), value);
  }

  void addProduct(Term term, long a, long b) {
    sums.addProduct(index(term), a, b);
  }

  void addBinomial(Term term, int n, int k, long factor) {
    sums.addBinomial(index(term), n, k, factor);
  }

  ExactSums.Part drain() {
    return sums.drain();
  }

  static int index(Term term) {
    return Long.numberOfTrailingZeros(term.bit());
  }
}
