package dev.troupe.internal.slicing;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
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

  private final Supplier<R> work;

  // The semaphores pass control to and fro, which also orders all access to the fields below them.
  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore suspended = new Semaphore(0);
  private TimeSlice slice = TimeSlice.endless();
  private boolean started;
  private boolean ended;
  private boolean closed;
  private @Nullable R result;
  private @Nullable Throwable failure;

  public Coroutine(Supplier<R> work) {
    this.work = work;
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

  /** Whether the caller is a coroutine. */
  public static boolean isCurrent() {
    return Thread.currentThread() instanceof CoroutineThread;
  }

  /**
   * Runs for one slice, and gives the result if that was enough. It throws what the code throws.
   */
  public Optional<R> advance(TimeSlice next) {
    slice = next;
    if (started) {
      resumed.release();
    } else {
      THREADS.execute(this::run);
      started = true;
    }
    suspended.acquireUninterruptibly();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure != null) {
      throw new IllegalStateException(failure);
    }
    return Optional.ofNullable(result);
  }

  /** Ends the code at the checkpoint where it is suspended, if it is, and frees its thread. */
  @Override
  public void close() {
    if (started && !ended) {
      closed = true;
      resumed.release();
      suspended.acquireUninterruptibly();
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
    if (!closed && slice.spend(work)) {
      suspended.release();
      resumed.acquireUninterruptibly();
    }
    if (closed) {
      throw new Closed();
    }
  }
}
