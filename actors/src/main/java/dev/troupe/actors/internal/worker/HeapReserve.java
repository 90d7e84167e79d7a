package dev.troupe.actors.internal.worker;

import java.lang.ref.SoftReference;

/**
 * A reserve of memory that makes a full heap fail a task instead of Akka, which would terminate the
 * ActorSystem.
 *
 * <p>The reserve is held by a soft reference, so the JVM frees it before it lets any allocation
 * fail. That leaves room for messages. A worker allocates the reserve again before each time slice,
 * and if it cannot, the task of that slice fails as out of memory.
 */
final class HeapReserve {
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
  private static final int RESERVE_BYTES = (int) Math.min(HEAP_BYTES / 32, 64 << 20);

  /** The reserve is allocated in small pieces, so that it fits in a fragmented heap. */
  private static final int PIECE_BYTES = 32 << 10;

  private static volatile SoftReference<byte[][]> reserve = new SoftReference<>(null);

  private HeapReserve() {}

  /**
   * Allocates the reserve if it is missing and more than half of the heap is in use. Throws {@link
   * OutOfMemoryError} if there is no room for it.
   */
  static void restore() {
    Runtime runtime = Runtime.getRuntime();
    if (reserve.get() == null && runtime.totalMemory() - runtime.freeMemory() > HEAP_BYTES / 2) {
      allocate();
    }
  }

  private static synchronized void allocate() {
    if (reserve.get() == null) {
      reserve = new SoftReference<>(new byte[RESERVE_BYTES / PIECE_BYTES][PIECE_BYTES]);
    }
  }
}
