package dev.troupe.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Sets of vertices as bare words, for loops where {@code BitSet}'s checks cost too much. */
public final class Bitmaps {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  private Bitmaps() {}

  public static int words(long size) {
    return (int) ((size + 63) >>> 6);
  }

  public static long[] empty(long size) {
    return new long[words(size)];
  }

  public static boolean get(long[] bits, int index) {
    return (bits[index >>> 6] & (1L << index)) != 0;
  }

  public static void set(long[] bits, int index) {
    bits[index >>> 6] |= 1L << index;
  }

  public static void clear(long[] bits, int index) {
    bits[index >>> 6] &= ~(1L << index);
  }

  /** Sets a bit in a word that other threads write too. */
  public static void setShared(long[] bits, int index) {
    if (!get(bits, index)) {
      long unused = (long) WORDS.getAndBitwiseOr(bits, index >>> 6, 1L << index);
    }
  }

  /** Clears a bit in a word that other threads write too; true for the one that cleared it. */
  public static boolean claim(long[] bits, int index) {
    long mask = 1L << index;
    return ((long) WORDS.getAndBitwiseAnd(bits, index >>> 6, ~mask) & mask) != 0;
  }

  public static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The members, ascending. */
  public static int[] toArray(long[] bits) {
    int[] members = new int[count(bits)];
    int size = 0;
    for (int w = 0; w < bits.length; w++) {
      for (long word = bits[w]; word != 0; word &= word - 1) {
        members[size++] = (w << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return members;
  }

  public static long[] of(int[] members, int size) {
    long[] bits = empty(size);
    for (int member : members) {
      set(bits, member);
    }
    return bits;
  }
}
