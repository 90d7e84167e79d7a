package dev.troupe.actors.internal.coordinator;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hands a job's results to its submitter's code, in order, on a thread that may block. While that
 * lags, the job hands out no tasks.
 */
final class ResultSink {
  private static final int MOST_PENDING = 4;

  private final Supplier<ExecutorService> newThread;
  private final Consumer<Optional<Throwable>> onDelivered;
  private @Nullable ExecutorService thread;
  private volatile boolean closed;
  private int pending;

  /**
   * {@code onDelivered} is called on that thread, and must lead to a call of {@link #delivered}.
   */
  ResultSink(Supplier<ExecutorService> newThread, Consumer<Optional<Throwable>> onDelivered) {
    this.newThread = newThread;
    this.onDelivered = onDelivered;
  }

  <T> void add(Stream<T> results, Consumer<T> sink) {
    if (thread == null) {
      thread = newThread.get();
    }
    pending++;
    thread.execute(
        () -> {
          try {
            if (!closed) {
              results.takeWhile(result -> !closed).forEach(sink);
              onDelivered.accept(Optional.empty());
            }
          } catch (Throwable thrown) {
            closed = true;
            onDelivered.accept(Optional.of(thrown));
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
    closed = true;
    if (thread != null) {
      thread.shutdownNow();
    }
  }
}
