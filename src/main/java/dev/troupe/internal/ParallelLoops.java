package dev.troupe.internal;

import dev.troupe.internal.slicing.Coroutine;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Spreads loading and saving over the cores. Within a job's {@link Coroutine}, the parts run one
 * after another, so that a job uses no more cores than it has workers.
 */
public final class ParallelLoops {
  private static final long LEAST_WORK_PER_PART = 1 << 17;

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
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            i -> {
              try {
                if (failure.get() == null) {
                  CancellableThread.check(caller);
                  part.accept(i);
                }
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
              }
            });
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }
}
