package dev.troupe.internal;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Numbered sums of integers that never overflow. Each is a long, with a {@link BigInteger} beside
 * it once that is too small.
 */
public final class ExactSums {
  /**
   * What one task has added up. A sum may be in both lists.
   *
   * @param largeValues as {@link BigInteger#toByteArray} gives them
   */
  public record Part(int[] indices, long[] values, int[] largeIndices, List<byte[]> largeValues) {
    /** Visits each value with its index. */
    public void forEach(ObjIntConsumer<BigInteger> visitor) {
      for (int i = 0; i < indices.length; i++) {
        visitor.accept(BigInteger.valueOf(values[i]), indices[i]);
      }
      for (int i = 0; i < largeIndices.length; i++) {
        visitor.accept(new BigInteger(largeValues.get(i)), largeIndices[i]);
      }
    }
  }

  /** Below this, the fourth power of a number fits in a long. */
  private static final int SMALL = 1 << 15;

  private long[] small = new long[Long.SIZE];
  private long[] touched = new long[1];
  private final Int2ObjectMap<BigInteger> large = new Int2ObjectOpenHashMap<>();

  public void add(int index, long value) {
    if (index >= small.length) {
      small = LongArrays.grow(small, index + 1);
      touched = Arrays.copyOf(touched, Bitmaps.words(small.length));
    }
    Bitmaps.set(touched, index);
    long sum = small[index] + value;
    if (((small[index] ^ sum) & (value ^ sum)) < 0) {
      large.merge(index, BigInteger.valueOf(value), BigInteger::add);
    } else {
      small[index] = sum;
    }
  }

  public void add(int index, BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      add(index, value.longValue());
    } else {
      large.merge(index, value, BigInteger::add);
    }
  }

  public void addProduct(int index, long a, long b) {
    long low = a * b;
    if (Math.multiplyHigh(a, b) == low >> 63) {
      add(index, low);
    } else {
      add(index, BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
    }
  }

  /** Adds {@code factor} times the number of ways to choose k of n, for k up to 4. */
  public void addBinomial(int index, int n, int k, long factor) {
    if (n >= SMALL) {
      add(index, BigIntegerProducts.binomial(n, k).multiply(BigInteger.valueOf(factor)));
    } else if (n >= k) {
      long ways = n;
      for (int i = 1; i < k; i++) {
        ways = ways * (n - i) / (i + 1);
      }
      addProduct(index, ways, factor);
    }
  }

  public void add(Part part) {
    for (int i = 0; i < part.indices().length; i++) {
      add(part.indices()[i], part.values()[i]);
    }
    for (int i = 0; i < part.largeIndices().length; i++) {
      add(part.largeIndices()[i], new BigInteger(part.largeValues().get(i)));
    }
  }

  public BigInteger get(int index) {
    return BigInteger.valueOf(index < small.length ? small[index] : 0)
        .add(large.getOrDefault(index, BigInteger.ZERO));
  }

  /** Returns the sums, and sets them to zero. */
  public Part drain() {
    int[] indices = Bitmaps.toArray(touched);
    long[] values = new long[indices.length];
    for (int i = 0; i < indices.length; i++) {
      values[i] = small[indices[i]];
      small[indices[i]] = 0;
    }
    Arrays.fill(touched, 0);
    int[] largeIndices = large.keySet().toIntArray();
    List<byte[]> largeValues = new ArrayList<>();
    for (int index : largeIndices) {
      largeValues.add(large.remove(index).toByteArray());
    }
    return new Part(indices, values, largeIndices, largeValues);
  }
}
