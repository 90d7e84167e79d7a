package dev.troupe;

import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.job.Progress;
import java.util.concurrent.CompletionStage;

/**
 * A submitted job. Thread-safe.
 *
 * <p>Only Troupe implements this interface, and it may gain methods.
 *
 * @param <R> the job's result
 */
public interface Running<R> {
  /**
   * Waits for the result. Interrupting the wait cancels the job.
   *
   * @throws JobFailedException if there is none
   */
  R result();

  /** Waits like {@link #result}, and tells what the job cost. */
  JobStats stats();

  /** Completes with the result, or with a {@link JobFailedException}. */
  CompletionStage<R> completion();

  /** How far the job had come a moment ago. */
  Progress progress();

  /** Stops the job, unless it has ended, and frees its workers. */
  void cancel();
}
