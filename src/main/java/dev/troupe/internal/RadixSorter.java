package dev.troupe.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Sorts many runs of vertex numbers: long ones by radix, in a buffer that it keeps. */
public final class RadixSorter {
  private static final int SHORTEST_RADIX_RUN = 48;

  private final int keyBits;
  private int[] counts = new int[0];
  private int[] buffer = new int[0];

  /** For values from 0 to below {@code bound}. */
  public RadixSorter(int bound) {
    keyBits = Math.max(1, 32 - Integer.numberOfLeadingZeros(Math.max(0, bound - 1)));
  }

  public void sort(int[] values, int from, int to) {
    int length = to - from;
    if (length < SHORTEST_RADIX_RUN) {
      insertionSort(values, from, to);
      return;
    }
    if (buffer.length < length) {
      buffer = new int[length];
      counts = IntArrays.ensureCapacity(counts, 1 << 11);
    }
    int widest = length < 1024 ? 7 : 11;
    int passes = (keyBits + widest - 1) / widest;
    int digitBits = (keyBits + passes - 1) / passes;
    for (int pass = 0; pass < passes; pass++) {
      if (pass % 2 == 0) {
        distribute(values, from, buffer, 0, length, pass * digitBits, digitBits);
      } else {
        distribute(buffer, 0, values, from, length, pass * digitBits, digitBits);
      }
    }
    if (passes % 2 == 1) {
      System.arraycopy(buffer, 0, values, from, length);
    }
  }

  private void distribute(
      int[] in, int inAt, int[] out, int outAt, int length, int shift, int bits) {
    int mask = (1 << bits) - 1;
    Arrays.fill(counts, 0, mask + 1, 0);
    for (int i = inAt; i < inAt + length; i++) {
      counts[(in[i] >>> shift) & mask]++;
    }
    for (int digit = 0, next = outAt; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = next;
      next += count;
    }
    for (int i = inAt; i < inAt + length; i++) {
      out[counts[(in[i] >>> shift) & mask]++] = in[i];
    }
  }

  private static void insertionSort(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int value = values[i];
      int j = i;
      for (; j > from && values[j - 1] > value; j--) {
        values[j] = values[j - 1];
      }
      values[j] = value;
    }
  }
}
