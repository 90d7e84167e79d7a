package dev.troupe.protocol;

import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;

/**
 * How a submitted job ended.
 *
 * @param <R> the job's result
 */
public sealed interface Answer<R> {
  /** Returns the id that the job was given in its {@link Submit}. */
  JobId id();

  /**
   * The job has its result.
   *
   * @param id that of the {@link Submit}
   * @param result the result
   * @param stats what it cost
   * @param <R> the job's result
   */
  record Succeeded<R>(JobId id, R result, JobStats stats) implements Answer<R> {}

  /**
   * The job failed, ran out of time or was cancelled.
   *
   * @param id that of the {@link Submit}
   * @param cause which of these
   * @param <R> the result that it would have had
   */
  record Failed<R>(JobId id, JobFailedException cause) implements Answer<R> {}
}
