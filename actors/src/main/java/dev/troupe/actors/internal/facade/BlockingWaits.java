package dev.troupe.actors.internal.facade;

import static java.util.Objects.requireNonNull;

import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.FailureReport;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Blocking waits on futures, for code that does not run in an actor. */
public final class BlockingWaits {
  private BlockingWaits() {}

  /**
   * Waits for a future's value. A failure is unwrapped and thrown as a {@link JobFailedException}.
   */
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

  /**
   * Returns whether any of the futures completes within the limit. Throws if the first to complete
   * has failed.
   */
  public static boolean anyWithin(Duration limit, CompletableFuture<?>... futures) {
    return await(
        CompletableFuture.anyOf(futures)
            .thenApply(done -> true)
            .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS));
  }
}
