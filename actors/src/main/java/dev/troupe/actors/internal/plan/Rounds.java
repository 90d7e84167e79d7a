package dev.troupe.actors.internal.plan;

import dev.troupe.graph.internal.Ranged;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.task.Computation;
import dev.troupe.protocol.internal.task.Errand;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plan written as a chain: each round issues its tasks, and names the round that follows them.
 */
abstract class Rounds<R> implements Plan<R> {
  final Agenda agenda;
  private Runnable next = this::begin;
  private String fingerprint = "";
  private @Nullable R result;

  Rounds(Agenda agenda) {
    this.agenda = agenda;
  }

  /** A plan whose blocks nodes may keep. On a cluster it first has a worker hash the graph. */
  Rounds(Agenda agenda, Ranged graph) {
    this(agenda, graph::fingerprint);
  }

  /** The same, for a plan whose blocks depend only on what this hash covers. */
  Rounds(Agenda agenda, Supplier<String> hashing) {
    this(agenda);
    if (!agenda.sharesMemory()) {
      next =
          () ->
              compute(
                  hashing,
                  hash -> {
                    fingerprint = hash;
                    begin();
                  });
    }
  }

  /** The cache key of something that this description and the graph's edges determine. */
  final String contentKey(String description) {
    return description + " " + fingerprint;
  }

  /** The first round. */
  abstract void begin();

  /** Names the round to run when no task is left. */
  final void then(Runnable round) {
    next = round;
  }

  /** Has a local worker compute something, and goes on with it when no task is left. */
  final <T> void compute(Supplier<T> work, Consumer<T> round) {
    agenda.issue(new Computation<>(work), value -> then(() -> round.accept(value)));
  }

  /** The same, without a coroutine if the work takes few steps of about one arc. */
  final <T> void compute(long steps, Supplier<T> work, Consumer<T> round) {
    agenda.issue(Errand.sized(steps, work), value -> then(() -> round.accept(value)));
  }

  /** Issues a task for each batch, and reports the phase's progress by the cost of those done. */
  final <T> void issueAll(
      String phase,
      List<Batches.Batch> batches,
      Function<Batches.Batch, Task<T>> task,
      Consumer<T> fold) {
    long total = Batches.total(batches);
    AtomicLong done = new AtomicLong();
    agenda.progress(phase, 0, total);
    for (Batches.Batch batch : batches) {
      agenda.issue(
          task.apply(batch),
          result -> {
            fold.accept(result);
            agenda.progress(phase, done.addAndGet(batch.cost()), total);
          });
    }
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
