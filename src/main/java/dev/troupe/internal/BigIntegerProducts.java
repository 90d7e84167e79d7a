package dev.troupe.internal;

import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Products of millions of digits, such as the factorial of a large class of twins.
 *
 * <p>The factors are multiplied in a balanced tree, as one after another would take quadratic time.
 * {@link BigInteger#multiply} cannot be suspended, so long operands are first split by Karatsuba's
 * method into pieces that it multiplies in about a millisecond.
 */
public final class BigIntegerProducts {
  private static final int LONGEST_PIECE_BITS = 1 << 16;

  private static final int MOST_DIVISIONS = 64;

  private BigIntegerProducts() {}

  /** The factors must be positive. */
  public static BigInteger of(int[] factors) {
    return factors.length == 0 ? BigInteger.ONE : of(factors, 0, factors.length);
  }

  private static BigInteger of(int[] factors, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? BigInteger.valueOf(factors[from])
        : multiply(of(factors, from, middle), of(factors, middle, to));
  }

  /**
   * The ways to choose k of n. For a large k it multiplies the prime factors, as a long division
   * cannot be suspended.
   */
  public static BigInteger binomial(int n, int k) {
    if (k > n) {
      return BigInteger.ZERO;
    }
    if (k <= MOST_DIVISIONS) {
      BigInteger ways = BigInteger.ONE;
      for (int i = 0; i < k; i++) {
        ways = ways.multiply(BigInteger.valueOf((long) n - i)).divide(BigInteger.valueOf(i + 1L));
      }
      return ways;
    }
    IntArrayList factors = new IntArrayList();
    BitSet composite = new BitSet(n + 1);
    for (int prime = 2; prime <= n; prime = composite.nextClearBit(prime + 1)) {
      for (long multiple = (long) prime * prime; multiple <= n; multiple += prime) {
        composite.set((int) multiple);
      }
      // Legendre's formula gives the exponent of a prime in each of the three factorials.
      for (long power = prime; power <= n; power *= prime) {
        if (n / power > k / power + (n - k) / power) {
          factors.add(prime);
        }
      }
      Coroutine.checkpoint(8L + n / prime);
    }
    return of(factors.toIntArray());
  }

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    int bits = Math.max(a.bitLength(), b.bitLength());
    Coroutine.checkpoint(bits);
    if (bits <= LONGEST_PIECE_BITS || Math.min(a.bitLength(), b.bitLength()) < Long.SIZE) {
      return a.multiply(b);
    }
    int half = bits / 2;
    BigInteger highOfA = a.shiftRight(half);
    BigInteger highOfB = b.shiftRight(half);
    BigInteger lowOfA = a.subtract(highOfA.shiftLeft(half));
    BigInteger lowOfB = b.subtract(highOfB.shiftLeft(half));
    BigInteger high = multiply(highOfA, highOfB);
    BigInteger low = multiply(lowOfA, lowOfB);
    BigInteger middle =
        multiply(highOfA.add(lowOfA), highOfB.add(lowOfB)).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }
}
