package dev.troupe.protocol.internal;

import dev.troupe.protocol.JobId;

/**
 * One handing-out of a task. A result counts only while its lease is open.
 *
 * @param epoch how often the job had abandoned its tasks by then. A stop names the last epoch that
 *     it ends, so one that comes late cannot end a later attempt
 */
public record TaskLease(JobId job, int epoch, long number) {
  /** Whether a stop of this job and epoch ends the lease. */
  public boolean isEndedBy(JobId stopped, int lastEpoch) {
    return job.equals(stopped) && epoch <= lastEpoch;
  }
}
