package dev.troupe.actors.internal.plan;

import java.util.Optional;

/**
 * A job under way. It knows nothing of actors, and is only ever called from one thread at a time.
 */
@FunctionalInterface
public interface Plan<R> {
  /** Called whenever no task is left: issues more, or gives the job's result. */
  Optional<R> nextRound();
}
