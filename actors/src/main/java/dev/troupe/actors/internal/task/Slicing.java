package dev.troupe.actors.internal.task;

import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gives a coroutine only to work that may be long, because a switch to one takes longer than many a
 * small task. The caller estimates the work, in steps of about one arc.
 */
public final class Slicing {
  private static final long MOST_STEPS_AT_ONCE = 1 << 21;

  private Slicing() {}

  static boolean needsCoroutine(long steps) {
    return steps > MOST_STEPS_AT_ONCE;
  }

  /** Ordinary code with checkpoints, of which short work ignores the checkpoints. */
  public static <R> Execution<R> ofWork(long steps, Supplier<R> work) {
    return needsCoroutine(steps)
        ? Execution.suspendable(() -> TaskOutcome.of(work.get()))
        : Execution.atOnce(work);
  }

  /**
   * A kernel that can return between its units of work, and has checkpoints within them.
   *
   * @param steps the most that one unit, or making the kernel, may take
   */
  public static <R> Execution<R> ofKernel(
      long steps, Supplier<Function<TimeSlice, Optional<R>>> kernel) {
    return needsCoroutine(steps)
        ? Execution.suspendable(
            () -> TaskOutcome.of(kernel.get().apply(TimeSlice.endless()).orElseThrow()))
        : Execution.sliced(kernel.get());
  }
}
