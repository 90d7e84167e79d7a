package dev.troupe.actors.internal.task;

import java.util.function.Supplier;

/** Short work on a job's own state, which would hold up the coordinator. Safe to run twice. */
public record OneShotTask<R>(Supplier<R> work) implements LocalTask<R> {
  /**
   * A task of this kind, or a {@link CoroutineTask} if so many steps of about one arc each need
   * slices.
   */
  public static <R> LocalTask<R> forSteps(long steps, Supplier<R> work) {
    return Slicing.needsCoroutine(steps) ? new CoroutineTask<>(work) : new OneShotTask<>(work);
  }

  /** The same, with no result but what it writes. */
  public static LocalTask<Boolean> withoutResult(long steps, Runnable work) {
    return forSteps(
        steps,
        () -> {
          work.run();
          return true;
        });
  }

  @Override
  public Execution<R> start(Workspace workspace) {
    return Execution.atOnce(work);
  }
}
