package dev.troupe.protocol;

import static java.util.Objects.requireNonNull;

/**
 * Stops a job, whose submitter then gets {@link Answer.Failed}. Does nothing if it has ended.
 *
 * @param id that of the {@link Submit}
 */
public record Cancel(JobId id) implements Command {
  /** Refuses a null id. */
  public Cancel {
    requireNonNull(id, "id");
  }
}
