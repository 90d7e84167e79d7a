package dev.troupe.internal;

/** The size of this JVM's heap. Every limit that depends on it starts from here. */
public final class Heap {
  private static final long MAX_BYTES = Runtime.getRuntime().maxMemory();

  /** What the JVM and the runtime take of the heap themselves. */
  private static final long RUNTIME_BYTES = 12 << 20;

  private Heap() {}

  /** The most that the heap may grow to. */
  public static long maxBytes() {
    return MAX_BYTES;
  }

  /** What the heap holds now, garbage included. */
  public static long usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /**
   * How much of a heap of this size one job and its graph can fill, and leave the collector room to
   * work in.
   */
  public static long usableBytes(long heapBytes) {
    return heapBytes / 5 * 4 - RUNTIME_BYTES;
  }

  /** The size of a heap that has this many {@linkplain #usableBytes usable bytes}. */
  public static long sizeFor(long usableBytes) {
    return (usableBytes + RUNTIME_BYTES) / 4 * 5;
  }
}
