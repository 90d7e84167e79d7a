package dev.troupe.actors.internal.coordinator;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes a job's streamed results to its submitter's callback, in order, on a separate thread that
 * may block. This provides backpressure: while too many batches are pending, the job dispatches no
 * tasks.
 */
final class ResultSink {
  private static final int MOST_PENDING = 4;

  private final Supplier<ExecutorService> newThread;
  private final Consumer<Optional<Throwable>> onDelivered;
  private @Nullable ExecutorService thread;
  private volatile boolean closed;
  private int pending;

  /**
   * {@code onDelivered} is called on the sink's thread after each batch, with the exception if the
   * callback threw. After a successful batch, the owner must call {@link #delivered}.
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
