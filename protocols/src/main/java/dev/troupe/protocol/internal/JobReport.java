package dev.troupe.protocol.internal;

import dev.troupe.protocol.JobId;

/**
 * What a client tells the nodes about one of its jobs, so that an operator can see it.
 *
 * @param total all the work of the phase, or 0 if that is unknown
 * @param millis the time since the job was submitted
 */
public record JobReport(JobId job, String kind, String phase, long done, long total, long millis) {}
