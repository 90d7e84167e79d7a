package dev.troupe.actors.internal.plan;

import dev.troupe.protocol.internal.task.Errand;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plan written as a chain: each round issues its tasks, and names the round that follows them.
 */
abstract class Rounds<R> implements Plan<R> {
  final Agenda agenda;
  private Runnable next = this::begin;
  private @Nullable R result;

  Rounds(Agenda agenda) {
    this.agenda = agenda;
  }

  /** The first round. */
  abstract void begin();

  /** Names the round to run when no task is left. */
  final void then(Runnable round) {
    next = round;
  }

  /** Has a local worker compute something, and goes on with it when no task is left. */
  final <T> void compute(Supplier<T> work, Consumer<T> round) {
    agenda.issue(new Errand<>(work), value -> then(() -> round.accept(value)));
  }

  final void finish(R value) {
    result = value;
  }

  @Override
  public final Optional<R> nextRound() {
    Runnable round = next;
    next =
        () -> {
          throw new IllegalStateException("a round named none to follow it");
        };
    round.run();
    return Optional.ofNullable(result);
  }
}
