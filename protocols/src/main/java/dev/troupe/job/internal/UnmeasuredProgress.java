package dev.troupe.job.internal;

import dev.troupe.job.Progress;
import java.util.Optional;

/** Creates {@link Progress} values for phases whose amount of work is unknown. */
public final class UnmeasuredProgress {
  /** The progress of a job that has not started yet. */
  public static final Progress WAITING = begun("waiting");

  private UnmeasuredProgress() {}

  public static Progress begun(String phase) {
    return new Progress(phase, 0, 0, Optional.empty());
  }
}
