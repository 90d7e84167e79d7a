package dev.troupe.protocol.internal;

import dev.troupe.protocol.JobId;

/**
 * One assignment of a task to a worker. A result counts only while its lease is open.
 *
 * @param epoch how often the job had stopped its tasks by then. A stop names the last epoch that it
 *     ends, so one that arrives late cannot end a later attempt
 */
public record TaskLease(JobId job, int epoch, long number) {
  /** Whether a stop of this job and epoch ends the lease. */
  public boolean isEndedBy(JobId stopped, int lastEpoch) {
    return job.equals(stopped) && epoch <= lastEpoch;
  }
}
