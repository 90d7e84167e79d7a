package dev.troupe.protocol.internal;

import java.util.List;

/** A task's result and the tasks that it leaves. The two are accepted together, once per lease. */
public record TaskOutcome<R>(R result, List<Task<R>> remaining) {
  public static <R> TaskOutcome<R> of(R result) {
    return new TaskOutcome<>(result, List.of());
  }
}
