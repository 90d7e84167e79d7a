package dev.troupe.protocol.internal;

import dev.troupe.internal.Coroutine;
import dev.troupe.internal.Slice;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A task under way. */
@FunctionalInterface
public interface Execution<R> {
  /** Computes for about one slice, and gives the outcome if that was enough. */
  Optional<Outcome<R>> advance(Slice slice);

  /** Frees what an unfinished execution holds. It gets no further slice. */
  default void cancel() {}

  /** Ordinary code that calls {@link Coroutine#checkpoint} in its long loops. */
  static <R> Execution<R> suspendable(Supplier<Outcome<R>> work) {
    Coroutine<Outcome<R>> coroutine = new Coroutine<>(work);
    return new Execution<>() {
      @Override
      public Optional<Outcome<R>> advance(Slice slice) {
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
    return slice -> Optional.of(Outcome.of(work.get()));
  }

  /** A kernel that gives its result when it has had enough slices. */
  static <R> Execution<R> sliced(Function<Slice, Optional<R>> kernel) {
    return slice -> kernel.apply(slice).map(Outcome::of);
  }
}
