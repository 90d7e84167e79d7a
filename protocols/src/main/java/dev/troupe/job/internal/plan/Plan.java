package dev.troupe.job.internal.plan;

import java.util.Optional;
import java.util.function.Function;

/**
 * A job under way. It knows nothing of actors, and is only ever called from one thread at a time.
 */
@FunctionalInterface
public interface Plan<R> {
  /** Called whenever no task is left: issues more, or gives the job's result. */
  Optional<R> nextRound();

  /** Returns a plan that runs this plan's rounds and then applies {@code form} to the result. */
  default <T> Plan<T> map(Function<R, T> form) {
    return () -> nextRound().map(form);
  }
}
