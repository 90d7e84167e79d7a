package dev.troupe.internal;

import java.util.concurrent.CancellationException;

/**
 * A thread whose {@link ParallelLoops} stop when it is cancelled. An interrupt alone never stops
 * them, because a program may build a graph on a thread that has been interrupted.
 */
public final class CancellableThread extends Thread {
  private volatile boolean cancelled;

  public CancellableThread(Runnable work, String name) {
    super(work, name);
  }

  /** Interrupts the thread, and makes its loops throw before their next part. */
  public void cancel() {
    cancelled = true;
    interrupt();
  }

  /** Throws if this is such a thread, and it has been cancelled. */
  public static void check(Thread thread) {
    if (thread instanceof CancellableThread cancellable && cancellable.cancelled) {
      throw new CancellationException();
    }
  }
}
