package dev.troupe.match.internal.count;

import dev.troupe.internal.BigIntegerProducts;
import dev.troupe.internal.slicing.Coroutine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Counts the ways to choose k(j) vertices for each class j from its candidates, with no vertex
 * twice.
 *
 * <p>Let f(k) be the ordered choices, and N(m) the candidates that all classes with m(j) &gt; 0
 * have in common. By inclusion and exclusion over the block m of choices that coincide with the
 * first one, f(k) = Σ (-1)^(|m| - 1) · (|m| - 1)! · (ways to pick the block) · N(m) · f(k - m). For
 * two classes of one vertex each, that is N(a) · N(b) - N(a, b).
 */
final class TailCounter {
  /** A vector k is written as one number, with a digit of base k(j) + 1 for each class. */
  private record Term(int vector, int rest, int classes, BigInteger factor, long wrappedFactor) {}

  private static final int MOST_VECTORS = 256;

  private final int[] sizes;
  private final Term[] terms;
  private final long[] small;
  private final BigInteger orders;
  private final long wrappedOrders;

  TailCounter(int[] sizes) {
    this.sizes = sizes;
    // The ordered choices of a class this large never fit in a long, so it needs no terms.
    int vectors = sizes.length == 1 && sizes[0] > Short.SIZE ? 1 : (int) vectorCount(sizes);
    List<Term> all = new ArrayList<>();
    for (int vector = 1; vector < vectors; vector++) {
      for (int block = 1; block <= vector; block++) {
        term(vector, block).ifPresent(all::add);
      }
    }
    terms = all.toArray(Term[]::new);
    small = new long[vectors];
    orders =
        vectors == 1
            ? BigInteger.ONE
            : Arrays.stream(sizes)
                .mapToObj(TailCounter::factorial)
                .reduce(BigInteger.ONE, BigInteger::multiply);
    wrappedOrders = orders.longValue();
  }

  /**
   * Returns whether classes of these sizes can be counted. A single class may have any size; for
   * several, the product of (size + 1) must be at most {@link #MOST_VECTORS}.
   */
  static boolean canCount(int[] sizes) {
    return sizes.length == 1 || vectorCount(sizes) <= MOST_VECTORS;
  }

  int stepsPerCount() {
    return sizes.length == 1 ? sizes[0] : terms.length;
  }

  /**
   * The count, or -1 if it may not fit in a long. Sums on the way may wrap around, which leaves a
   * result that fits unchanged.
   *
   * @param common N, for each set of classes written as bits
   */
  long countIfSmall(int[] common) {
    long bits = 0;
    for (int j = 0; j < sizes.length; j++) {
      if (common[1 << j] < sizes[j]) {
        return 0;
      }
      bits += (long) sizes[j] * (Integer.SIZE - Integer.numberOfLeadingZeros(common[1 << j]));
    }
    if (bits >= Long.SIZE) {
      return -1;
    }
    Arrays.fill(small, 0);
    small[0] = 1;
    for (Term term : terms) {
      small[term.vector()] += term.wrappedFactor() * common[term.classes()] * small[term.rest()];
    }
    long ordered = small[small.length - 1];
    return wrappedOrders == 1 ? ordered : ordered / wrappedOrders;
  }

  BigInteger count(int[] common) {
    long few = countIfSmall(common);
    if (few >= 0) {
      return BigInteger.valueOf(few);
    }
    if (sizes.length == 1) {
      return BigIntegerProducts.binomial(common[1], sizes[0]);
    }
    BigInteger[] large = new BigInteger[small.length];
    Arrays.setAll(large, vector -> vector == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (Term term : terms) {
      large[term.vector()] =
          large[term.vector()].add(
              term.factor()
                  .multiply(BigInteger.valueOf(common[term.classes()]))
                  .multiply(large[term.rest()]));
    }
    Coroutine.checkpoint(32L * terms.length);
    return large[large.length - 1].divide(orders);
  }

  /**
   * Returns the inclusion-exclusion term for a vector of choices and a block of choices that
   * coincide. It is empty if the block takes more from a class than the vector has, or lacks the
   * vector's first choice.
   */
  private Optional<Term> term(int vector, int block) {
    BigInteger ways = BigInteger.ONE;
    int classes = 0;
    int blockSize = 0;
    for (int j = 0, unit = 1; j < sizes.length; unit *= sizes[j++] + 1) {
      int k = vector / unit % (sizes[j] + 1);
      int m = block / unit % (sizes[j] + 1);
      int fixed = k > 0 && classes == 0 ? 1 : 0;
      if (m > k || m < fixed) {
        return Optional.empty();
      }
      ways = ways.multiply(BigIntegerProducts.binomial(k - fixed, m - fixed));
      classes |= m > 0 ? 1 << j : 0;
      blockSize += m;
    }
    BigInteger factor =
        ways.multiply(factorial(blockSize - 1))
            .multiply(BigInteger.valueOf(blockSize % 2 == 1 ? 1 : -1));
    Coroutine.checkpoint(64L * blockSize);
    return Optional.of(new Term(vector, vector - block, classes, factor, factor.longValue()));
  }

  private static double vectorCount(int[] sizes) {
    return Arrays.stream(sizes).mapToDouble(size -> size + 1.0).reduce(1, (a, b) -> a * b);
  }

  private static BigInteger factorial(int n) {
    return BigIntegerProducts.of(IntStream.rangeClosed(1, n).toArray());
  }
}
