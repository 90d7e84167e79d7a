package dev.troupe.launch.internal.session;

import dev.troupe.internal.DaemonThreads;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Gives the memory of dropped graphs back to the system. An idle JVM never collects its garbage, so
 * this asks it to, once no command has run for a moment.
 */
final class IdleCollector {
  private static final long IDLE_MILLIS = 500;

  /** A smaller heap is not worth shrinking, as the next command would have to grow it again. */
  private static final long LEAST_BYTES_IN_USE = 64L << 20;

  private final Thread watcher;
  private final AtomicBoolean hasGarbage = new AtomicBoolean();
  private volatile long lastRequest = System.nanoTime();

  IdleCollector(BooleanSupplier isIdle) {
    watcher = DaemonThreads.thread(() -> watch(isIdle));
    watcher.start();
  }

  void noteRequest() {
    lastRequest = System.nanoTime();
  }

  void noteDrop() {
    hasGarbage.set(true);
  }

  void close() {
    watcher.interrupt();
  }

  /** This allocates nothing, so a full heap cannot end it. */
  private void watch(BooleanSupplier isIdle) {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(IDLE_MILLIS));
      collectIf(isIdle);
    }
  }

  private void collectIf(BooleanSupplier isIdle) {
    Runtime jvm = Runtime.getRuntime();
    if (isIdle.getAsBoolean()
        && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastRequest) >= IDLE_MILLIS
        && hasGarbage.getAndSet(false)
        && jvm.totalMemory() - jvm.freeMemory() >= LEAST_BYTES_IN_USE) {
      System.gc();
    }
  }
}
