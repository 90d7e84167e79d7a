package dev.troupe.job;

import org.jspecify.annotations.Nullable;

/** A job ended without a result. */
public final class JobFailedException extends RuntimeException {
  /** Why it did. Later versions may add reasons. */
  public enum Reason {
    /** The job was cancelled, or the runtime was closed. */
    CANCELLED,
    /** The job's deadline passed. */
    TIMED_OUT,
    /** The job's input does not allow an answer. */
    BAD_INPUT,
    /** A heap was too small. */
    OUT_OF_MEMORY,
    /** No worker could be reached. */
    NO_WORKERS,
    /** The job's code threw an exception, which is the cause of this one. */
    CRASHED
  }

  private final Reason reason;

  /** Reports the end of a job. */
  public JobFailedException(Reason reason, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.reason = reason;
  }

  /** Why the job ended. */
  public Reason reason() {
    return reason;
  }
}
