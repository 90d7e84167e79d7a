package dev.troupe.internal;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.slicing.Coroutine;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spreads loading and saving over the cores. Within a job's {@link Coroutine}, the parts run one
 * after another, so that a job uses no more cores than it has workers.
 */
public final class ParallelLoops {
  private static final long LEAST_WORK_PER_PART = 1 << 17;

  /** The threads that help a caller. They start when they are first needed, and end when idle. */
  private static final class Helpers {
    static final ThreadPoolExecutor POOL =
        new ThreadPoolExecutor(
            Math.max(1, cores() - 1),
            Math.max(1, cores() - 1),
            5,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = DaemonThreads.thread(work);
              // Only a full heap can end one, and the caller of the loop reports that.
              thread.setUncaughtExceptionHandler((ended, cause) -> {});
              return thread;
            });

    static {
      POOL.allowCoreThreadTimeOut(true);
    }
  }

  private ParallelLoops() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Into how many parts to cut this many elementary steps. */
  public static int parts(long work) {
    return (int) Math.max(1, Math.min(cores(), work / LEAST_WORK_PER_PART));
  }

  /** Runs each part once. All have ended when this returns, also by throwing what one threw. */
  public static void forEach(int parts, IntConsumer part) {
    Thread caller = Thread.currentThread();
    CancellableThread.check(caller);
    if (parts == 1 || Coroutine.isCurrent()) {
      IntStream.range(0, parts).forEach(part);
      return;
    }
    Loop loop = new Loop(parts, part, caller);
    try {
      for (int helper = 1; helper < Math.min(parts, cores()); helper++) {
        Helpers.POOL.execute(loop);
      }
    } catch (OutOfMemoryError noHelper) {
      // The caller runs the parts that no other thread takes.
    }
    loop.run();
    loop.awaitEnd();
  }

  /**
   * Hands out the parts to any thread that asks. The caller waits only for parts that have begun. A
   * parallel stream would wait for ever if a full heap ended a thread of the pool between two
   * parts.
   */
  private static final class Loop implements Runnable {
    private final int parts;
    private final Thread caller;

    /**
     * The loop's body. It is set to null when the loop ends, because the pool may keep a reference
     * to the loop for longer.
     */
    private volatile @Nullable IntConsumer part;

    private int begun;
    private int ended;
    private @Nullable Throwable failure;

    Loop(int parts, IntConsumer part, Thread caller) {
      this.parts = parts;
      this.part = part;
      this.caller = caller;
    }

    @Override
    public void run() {
      for (int index = begin(); index >= 0; index = begin()) {
        Throwable thrown = null;
        try {
          CancellableThread.check(caller);
          requireNonNull(part).accept(index);
        } catch (RuntimeException | Error e) {
          thrown = e;
        } finally {
          end(thrown);
        }
      }
    }

    /** The next part, or -1 if none is left or one has failed. */
    private synchronized int begin() {
      return begun < parts && failure == null ? begun++ : -1;
    }

    private synchronized void end(@Nullable Throwable thrown) {
      failure = failure == null ? thrown : failure;
      ended++;
      notifyAll();
    }

    synchronized void awaitEnd() {
      boolean wasInterrupted = false;
      while (ended < begun) {
        try {
          wait();
        } catch (InterruptedException e) {
          wasInterrupted = true;
        }
      }
      part = null;
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof RuntimeException e) {
        throw e;
      } else if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
