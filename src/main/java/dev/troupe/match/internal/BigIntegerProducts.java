package dev.troupe.match.internal;

import dev.troupe.internal.slicing.Coroutine;
import java.math.BigInteger;

/**
 * Products of millions of digits, such as the factorial of a large class of twins.
 *
 * <p>The factors are multiplied in a balanced tree, as one after another would take quadratic time.
 * {@link BigInteger#multiply} cannot be suspended, so long operands are first split by Karatsuba's
 * method into pieces that it multiplies in about a millisecond.
 */
final class BigIntegerProducts {
  private static final int LONGEST_PIECE_BITS = 1 << 16;

  private BigIntegerProducts() {}

  /** The factors must be positive. */
  static BigInteger of(int[] factors) {
    return factors.length == 0 ? BigInteger.ONE : of(factors, 0, factors.length);
  }

  private static BigInteger of(int[] factors, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from
        ? BigInteger.valueOf(factors[from])
        : multiply(of(factors, from, middle), of(factors, middle, to));
  }

  private static BigInteger multiply(BigInteger a, BigInteger b) {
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
