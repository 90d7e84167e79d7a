package dev.troupe.actors.internal.worker;

import java.lang.ref.SoftReference;

/**
 * Makes a heap that fills up fail a task, and not Akka, whose ActorSystem would end.
 *
 * <p>The reserve is held softly, so the JVM gives it up before it lets any allocation fail. That
 * leaves room for messages. Workers take it back before each slice, and if they cannot, that
 * slice's task has run out of memory.
 */
final class HeapReserve {
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
  private static final int RESERVE_BYTES = (int) Math.min(HEAP_BYTES / 32, 64 << 20);

  /** Small pieces fit a fragmented heap. */
  private static final int PIECE_BYTES = 32 << 10;

  private static volatile SoftReference<byte[][]> reserve = new SoftReference<>(null);

  private HeapReserve() {}

  /**
   * Throws {@link OutOfMemoryError} if there is no room for it. A heap that is half empty needs
   * none.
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
