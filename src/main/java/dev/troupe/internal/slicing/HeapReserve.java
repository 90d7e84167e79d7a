package dev.troupe.internal.slicing;

import dev.troupe.internal.Heap;
import java.lang.ref.SoftReference;
import org.jspecify.annotations.Nullable;

/**
 * A reserve of memory that makes a full heap fail a task instead of Akka, which would terminate the
 * ActorSystem. The budget cannot prevent a full heap, because a job that is alone always starts and
 * an estimate may be wrong.
 *
 * <p>The reserve is held by a soft reference, so the JVM frees it before it lets any allocation
 * fail. That leaves room for messages. A task allocates the reserve again at its next checkpoint,
 * and if it cannot, it fails as out of memory.
 */
public final class HeapReserve {
  private static final long LEAST_BYTES = Math.min(Heap.maxBytes() / 12, 4 << 20);
  private static final long RESERVE_BYTES =
      Math.max(LEAST_BYTES, Math.min(Heap.maxBytes() / 32, 64 << 20));

  /** The reserve is allocated in small pieces, so that it fits in a fragmented heap. */
  private static final int PIECE_BYTES = 32 << 10;

  private static final int PIECES = (int) (RESERVE_BYTES / PIECE_BYTES);

  /** The reserved memory, or null if the heap has never been half full. */
  private static volatile @Nullable SoftReference<byte[][]> reserve;

  private HeapReserve() {}

  /**
   * Allocates the reserve if it is missing and the heap has ever been half full. Throws {@link
   * OutOfMemoryError} if there is no room for it.
   */
  public static void ensure() {

    if (reserve == null && Heap.usedBytes() > Heap.maxBytes() / 2) {
      allocate();
    }
    restore();
  }

  /**
   * Like {@link #ensure}, but only if the JVM has freed the reserve. It is cheap enough for every
   * checkpoint.
   */
  static void restore() {
    SoftReference<byte[][]> held = reserve;
    if (held != null && held.get() == null) {
      allocate();
    }
  }

  /** The pieces are only softly held from the start, so making them takes memory from nobody. */
  private static synchronized void allocate() {
    if (reserve == null || reserve.get() == null) {
      SoftReference<byte[][]> fresh = new SoftReference<>(new byte[PIECES][]);
      for (int i = 0; i < PIECES; i++) {
        keep(fresh, i, new byte[PIECE_BYTES]);
      }
      reserve = fresh;
    }
  }

  private static void keep(SoftReference<byte[][]> fresh, int index, byte[] piece) {
    byte[][] pieces = fresh.get();
    if (pieces == null) {
      throw new OutOfMemoryError("the heap has no room for the runtime's reserve");
    }
    pieces[index] = piece;
  }
}
