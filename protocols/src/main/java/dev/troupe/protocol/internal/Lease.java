package dev.troupe.protocol.internal;

import dev.troupe.protocol.JobId;

/** One handing-out of a task. A result counts only while its lease is open. */
public record Lease(JobId job, long number) {}
