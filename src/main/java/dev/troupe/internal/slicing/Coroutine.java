package dev.troupe.internal.slicing;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs ordinary code, with its loops and calls, one {@link TimeSlice} at a time.
 *
 * <p>The code calls {@link #checkpoint} in its long loops. When the slice is over, it is suspended
 * there, and {@link #advance} returns. Java 17 cannot suspend a stack by itself, so the code runs
 * on a second thread while the caller waits. The two never run at once, so a worker still uses one
 * core. A switch between them costs some tens of microseconds.
 *
 * <p>The code must not hold a lock at a checkpoint, because its worker may run another job next.
 *
 * <p>A user's code may block, or never reach a checkpoint. So the caller waits for such code only a
 * little longer than its slice, and then leaves it running. It is never interrupted.
 */
public final class Coroutine<R> implements AutoCloseable {
  private static final class CoroutineThread extends Thread {
    @Nullable Coroutine<?> current;

    CoroutineThread(Runnable work) {
      super(work, "troupe-coroutine");
      setDaemon(true);
      // A coroutine's own failure goes to its caller. On a full heap the pool can also fail between
      // two coroutines, and that loses nothing but this thread.
      setUncaughtExceptionHandler(
          (thread, thrown) -> {
            if (!(thrown instanceof OutOfMemoryError)) {
              thread.getThreadGroup().uncaughtException(thread, thrown);
            }
          });
    }
  }

  /** Unwinds the stack of a coroutine that was closed while it was suspended. */
  private static final class Closed extends Error {
    Closed() {
      super(null, null, false, false);
    }
  }

  private static final Executor THREADS = Executors.newCachedThreadPool(CoroutineThread::new);

  /** How long after the end of its slice a user's code becomes overdue. */
  private static final long GRACE_NANOS = Duration.ofMillis(20).toNanos();

  /**
   * A step of work takes about a nanosecond, so this is also the work that a brief wait counts as.
   */
  private static final long BRIEF_WAIT_NANOS = 50_000;

  private final Supplier<R> work;
  private final boolean isUserCode;

  /** Whether the caller has stopped waiting, although the code has not yet been suspended. */
  private volatile boolean overdue;

  private volatile boolean closed;

  // The semaphores pass control to and fro, which also orders all access to the fields below them.
  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore suspended = new Semaphore(0);
  private TimeSlice slice = TimeSlice.endless();
  private boolean started;
  private boolean ended;
  private @Nullable R result;
  private @Nullable Throwable failure;

  public Coroutine(Supplier<R> work, boolean isUserCode) {
    this.work = work;
    this.isUserCode = isUserCode;
  }

  /**
   * Counts work, in steps of about one arc, and suspends the calling coroutine if its slice is
   * over. Outside a coroutine it does nothing.
   */
  public static void checkpoint(long work) {
    if (Thread.currentThread() instanceof CoroutineThread thread) {
      requireNonNull(thread.current).spend(work);
    }
  }

  /** Lets a moment pass, with a checkpoint, for code that waits for a task on another worker. */
  public static void waitBriefly() {
    LockSupport.parkNanos(BRIEF_WAIT_NANOS);
    checkpoint(BRIEF_WAIT_NANOS);
  }

  /** Whether the caller is a coroutine. */
  public static boolean isCurrent() {
    return Thread.currentThread() instanceof CoroutineThread;
  }

  /**
   * Runs for one slice, and gives the result if that was enough. It throws what the code throws.
   */
  public Optional<R> advance(TimeSlice next) {
    if (!overdue) {
      slice = next;
      resume();
    }
    overdue = !awaitSuspension(next, overdue ? 0 : GRACE_NANOS);
    if (overdue) {
      return Optional.empty();
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure != null) {
      throw new IllegalStateException(failure);
    }
    return Optional.ofNullable(result);
  }

  /** Ends the code at its present or next checkpoint, which frees its thread. */
  @Override
  public void close() {
    if (started && (overdue || !ended)) {
      closed = true;
      resume();
      awaitSuspension(slice, GRACE_NANOS);
    }
  }

  private void resume() {
    if (started) {
      resumed.release();
    } else {
      THREADS.execute(this::run);
      started = true;
    }
  }

  /** Waits until the code is suspended or has ended, and returns false if it gives up before. */
  private boolean awaitSuspension(TimeSlice until, long furtherNanos) {
    if (!isUserCode || !until.isTimed()) {
      suspended.acquireUninterruptibly();
      return true;
    }
    try {
      return suspended.tryAcquire(
          Math.max(0, until.nanosLeft()) + furtherNanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void run() {
    CoroutineThread thread = (CoroutineThread) Thread.currentThread();
    thread.current = this;
    try {
      result = requireNonNull(work.get());
    } catch (Throwable thrown) {
      failure = thrown;
    } finally {
      thread.current = null;
      ended = true;
      suspended.release();
    }
  }

  private void spend(long work) {
    HeapReserve.restore();
    if (!closed && (slice.spend(work) || overdue)) {
      suspended.release();
      resumed.acquireUninterruptibly();
    }
    if (closed) {
      throw new Closed();
    }
  }
}
