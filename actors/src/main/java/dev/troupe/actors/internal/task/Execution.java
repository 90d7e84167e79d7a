package dev.troupe.actors.internal.task;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.protocol.internal.TaskOutcome;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A task under way. */
@FunctionalInterface
public interface Execution<R> {
  /** Computes for about one slice, and gives the outcome if that was enough. */
  Optional<TaskOutcome<R>> advance(TimeSlice slice);

  /** Frees what an unfinished execution holds. It gets no further slice. */
  default void cancel() {}

  /** Ordinary code that calls {@link Coroutine#checkpoint} in its long loops. */
  static <R> Execution<R> suspendable(Supplier<TaskOutcome<R>> work) {
    Coroutine<TaskOutcome<R>> coroutine = new Coroutine<>(work);
    return new Execution<>() {
      @Override
      public Optional<TaskOutcome<R>> advance(TimeSlice slice) {
        return coroutine.advance(slice);
      }

      @Override
      public void cancel() {
        coroutine.close();
      }
    };
  }

  /** Work so short that it needs no slices. */
  static <R> Execution<R> atOnce(Supplier<R> work) {
    return slice -> Optional.of(TaskOutcome.of(work.get()));
  }

  /** A kernel that gives its result when it has had enough slices. */
  static <R> Execution<R> sliced(Function<TimeSlice, Optional<R>> kernel) {
    return slice -> kernel.apply(slice).map(TaskOutcome::of);
  }
}
