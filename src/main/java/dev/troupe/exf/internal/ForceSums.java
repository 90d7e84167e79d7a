package dev.troupe.exf.internal;

import dev.troupe.internal.Bits;
import java.util.Arrays;

/**
 * For each seed, T = Σd and S = Σ d ln d over its ways, from which ExF = ln T − S / T. Both take
 * 128 bits: T passes 64 at a hub of two million.
 */
public final class ForceSums {
  /** The sums of some seeds, four words each. */
  public record Share(int[] seeds, long[] words) {}

  private static final int WORDS = 4;
  private static final int PAGE_BITS = 24;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** T low, T high, S low, S high; in pages, because one array would hold too few vertices. */
  private final long[][] pages;

  private final long[] touched;

  public ForceSums(int vertices) {
    pages = new long[(vertices >>> PAGE_BITS) + 1][];
    Arrays.setAll(
        pages, p -> new long[WORDS * Math.min(PAGE_MASK + 1, vertices - (p << PAGE_BITS))]);
    touched = Bits.empty(vertices);
  }

  void add(int seed, long t, long s) {
    add(seed, t, t >> 63, s, s >> 63);
  }

  void add(int seed, long tLow, long tHigh, long sLow, long sHigh) {
    long[] page = pages[seed >>> PAGE_BITS];
    int at = WORDS * (seed & PAGE_MASK);
    page[at + 1] += tHigh + carry(page[at], tLow);
    page[at] += tLow;
    page[at + 3] += sHigh + carry(page[at + 2], sLow);
    page[at + 2] += sLow;
    Bits.set(touched, seed);
  }

  public void add(Share share) {
    long[] words = share.words();
    for (int i = 0, at = 0; i < share.seeds().length; i++, at += WORDS) {
      add(share.seeds()[i], words[at], words[at + 1], words[at + 2], words[at + 3]);
    }
  }

  /** Hands over all that was added, and starts again from zero. */
  public Share drain() {
    int[] seeds = Bits.toArray(touched);
    long[] words = new long[Math.multiplyExact(WORDS, seeds.length)];
    for (int i = 0; i < seeds.length; i++) {
      long[] page = pages[seeds[i] >>> PAGE_BITS];
      int at = WORDS * (seeds[i] & PAGE_MASK);
      for (int word = 0; word < WORDS; word++) {
        words[WORDS * i + word] = page[at + word];
        page[at + word] = 0;
      }
    }
    Arrays.fill(touched, 0);
    return new Share(seeds, words);
  }

  /** The Expected Force of a seed, once every centre has been added. */
  public double force(int seed, EntropyTable entropy) {
    long[] page = pages[seed >>> PAGE_BITS];
    int at = WORDS * (seed & PAGE_MASK);
    if ((page[at + 1] | page[at + 3]) == 0 && entropy.isOneWay(page[at], page[at + 2])) {
      return 0;
    }
    double t = toDouble(page[at], page[at + 1]);
    double s = Math.scalb(toDouble(page[at + 2], page[at + 3]), -entropy.fractionBits());
    return Math.max(0, StrictMath.log(t) - s / t);
  }

  /** The bit that adding two words as unsigned numbers carries out. */
  static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  private static double toDouble(long low, long high) {
    return (double) high * 0x1p64 + ((double) (low >>> 32) * 0x1p32 + (double) (low & 0xFFFFFFFFL));
  }
}
