package dev.troupe.launch.internal.session;

import java.util.concurrent.locks.LockSupport;

/**
 * Lets the session's own steps outlast a command that fills the heap. That command soon fails, and
 * its memory is then free again.
 */
final class FullHeap {
  /** A step that can be repeated after it has run out of memory. */
  @FunctionalInterface
  interface Step<T, X extends Exception> {
    T run() throws X;
  }

  private static final int MOST_TRIES = 40;
  private static final long PAUSE_NANOS = 250_000_000;

  private FullHeap() {}

  static <T, X extends Exception> T retry(Step<T, X> step) throws X {
    for (int tries = 1; tries < MOST_TRIES; tries++) {
      try {
        return step.run();
      } catch (OutOfMemoryError e) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return step.run();
  }
}
