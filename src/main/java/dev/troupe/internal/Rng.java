package dev.troupe.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/**
 * SplitMix64 (Steele, Lea, Flood 2014). Its output is part of our results, so it is spelled out
 * here rather than left to the JDK, which may change its own.
 */
public final class Rng {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private long state;

  public Rng(long seed) {
    state = mix(seed);
  }

  /** One of many independent streams from one seed, for work that is done in any order. */
  public static Rng stream(long seed, long index) {
    return new Rng(mix(seed) + GOLDEN * (index + 1));
  }

  /** A bijection under which near values land far apart. */
  public static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  public long nextLong() {
    state += GOLDEN;
    return mix(state);
  }

  /** Uniform below a positive bound, to within bound / 2^63. */
  public long nextLong(long bound) {
    return Math.multiplyHigh(nextLong() >>> 1, bound << 1);
  }

  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  public void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      IntArrays.swap(values, i, nextInt(i + 1));
    }
  }

  public int[] permutation(int size) {
    int[] order = IntStream.range(0, size).toArray();
    shuffle(order);
    return order;
  }
}
