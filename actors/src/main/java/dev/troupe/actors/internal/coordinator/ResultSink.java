package dev.troupe.actors.internal.coordinator;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Passes a job's streamed results to its submitter's callback, in order, on a separate thread that
 * may block. This provides backpressure: while too many batches are pending, the job dispatches no
 * tasks. The thread is never interrupted, because that would close any channel that it is using.
 */
final class ResultSink {
  private static final int MOST_PENDING = 4;

  private final Supplier<ExecutorService> newThread;
  private final Consumer<Optional<Throwable>> onDelivered;
  private final AtomicLong calls = new AtomicLong();
  private @Nullable ExecutorService thread;
  private volatile boolean closed;

  /** Completes when the thread leaves the batch that it is in. Guarded by this object's monitor. */
  private CompletableFuture<Void> batchEnded = CompletableFuture.completedFuture(null);

  private int pending;
  private long callsAtLastCheck = -1;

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
    thread.execute(() -> deliver(results, sink));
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

  /** Whether the callback has been within one and the same call since this was last asked. */
  boolean checkStalled() {
    long before = callsAtLastCheck;
    callsAtLastCheck = isEmpty() ? -1 : calls.get();
    return callsAtLastCheck == before && before >= 0;
  }

  /**
   * Begins no further call. The stage completes when the call in hand, if there is one, has
   * returned.
   */
  synchronized CompletableFuture<Void> close() {
    closed = true;
    if (thread != null) {
      thread.shutdown();
    }
    return batchEnded;
  }

  private <T> void deliver(Stream<T> results, Consumer<T> sink) {
    CompletableFuture<Void> ended = new CompletableFuture<>();
    synchronized (this) {
      if (closed) {
        return;
      }
      batchEnded = ended;
    }
    Optional<Throwable> failure = Optional.empty();
    try {
      results
          .takeWhile(result -> !closed)
          .forEach(
              result -> {
                calls.lazySet(calls.get() + 1);
                sink.accept(result);
              });
    } catch (Throwable thrown) {
      closed = true;
      failure = Optional.of(thrown);
    }
    ended.complete(null);
    onDelivered.accept(failure);
  }
}
