package dev.troupe.actors.internal.facade;

import static java.util.Objects.requireNonNull;

import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.FailureReport;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Waiting, for callers who are not actors. */
public final class BlockingWaits {
  private BlockingWaits() {}

  /** Waits for a value, and throws its failure as it is. */
  public static <T> T await(CompletableFuture<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw asJobFailure(requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new JobFailedException(
          JobFailedException.Reason.CANCELLED, "the wait was interrupted", e);
    }
  }

  public static JobFailedException asJobFailure(Throwable thrown) {
    return thrown instanceof JobFailedException failure
        ? failure
        : FailureReport.of(thrown).toException("");
  }

  /** Whether one of them completes in time. If it fails, this throws. */
  public static boolean anyWithin(Duration limit, CompletableFuture<?>... futures) {
    return await(
        CompletableFuture.anyOf(futures)
            .thenApply(done -> true)
            .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS));
  }
}
