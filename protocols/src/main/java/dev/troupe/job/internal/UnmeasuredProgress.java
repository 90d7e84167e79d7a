package dev.troupe.job.internal;

import dev.troupe.job.Progress;
import java.util.Optional;

/** Progress that has no measure. */
public final class UnmeasuredProgress {
  /** Where every job begins. */
  public static final Progress WAITING = begun("waiting");

  private UnmeasuredProgress() {}

  public static Progress begun(String phase) {
    return new Progress(phase, 0, 0, Optional.empty());
  }
}
