package dev.troupe.internal;

/**
 * Java has no prefetch instruction. A kernel gets the same effect by reading scattered array
 * elements in a short loop of their own, in which the processor overlaps the cache misses. The
 * compiler would remove such a loop, so the kernel adds up what it reads and passes the sum here.
 */
public final class Prefetch {
  /** How many queries take each step together, so that their cache misses overlap. */
  public static final int GROUP = 32;

  /** Any value will do. It only must not be a constant, so that the comparison has to be made. */
  private static long sink = 0x5DEECE66DL;

  private Prefetch() {}

  /** Uses the sum, without a write that threads would contend for. */
  public static void keep(long sumOfLoads) {
    if (sumOfLoads == sink) {
      sink++;
    }
  }
}
