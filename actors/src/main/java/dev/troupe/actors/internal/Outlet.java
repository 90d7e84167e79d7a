package dev.troupe.actors.internal;

import dev.troupe.internal.Background;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands a job's results to its submitter's code, in order, on a thread that may block. While that
 * lags, the job hands out no tasks.
 */
final class Outlet {
  private static final int MOST_PENDING = 4;

  private final Consumer<Optional<Throwable>> onDelivered;
  private @Nullable ExecutorService thread;
  private int pending;

  /**
   * {@code onDelivered} is called on that thread, and must lead to a call of {@link #delivered}.
   */
  Outlet(Consumer<Optional<Throwable>> onDelivered) {
    this.onDelivered = onDelivered;
  }

  <T> void add(Stream<T> results, Consumer<T> sink) {
    if (thread == null) {
      // Once the sink has thrown, the job is about to fail with that, and later results are moot.
      thread =
          new ThreadPoolExecutor(
              1,
              1,
              0,
              TimeUnit.SECONDS,
              new LinkedBlockingQueue<>(),
              Background::thread,
              new ThreadPoolExecutor.DiscardPolicy());
    }
    ExecutorService own = thread;
    pending++;
    own.execute(
        () -> {
          try {
            results.takeWhile(result -> !own.isShutdown()).forEach(sink);
            onDelivered.accept(Optional.empty());
          } catch (RuntimeException | Error e) {
            own.shutdownNow();
            onDelivered.accept(Optional.of(e));
          }
        });
  }

  void delivered() {
    pending--;
  }

  boolean isEmpty() {
    return pending == 0;
  }

  boolean isFull() {
    return pending >= MOST_PENDING;
  }

  void close() {
    if (thread != null) {
      thread.shutdownNow();
    }
  }
}
