package dev.troupe.actors.internal.plan;

import dev.troupe.actors.internal.task.CoroutineTask;
import dev.troupe.actors.internal.task.OneShotTask;
import dev.troupe.graph.internal.RangeReadableGraph;
import dev.troupe.protocol.internal.Task;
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
public abstract class PhasedPlan<R> implements Plan<R> {
  public final JobContext context;
  private Runnable next = this::begin;
  private String fingerprint = "";
  private @Nullable R result;

  public PhasedPlan(JobContext context) {
    this.context = context;
  }

  /** A plan whose blocks nodes may keep. On a cluster it first has a worker hash the graph. */
  public PhasedPlan(JobContext context, RangeReadableGraph graph) {
    this(context, graph::fingerprint);
  }

  /** The same, for a plan whose blocks depend only on what this hash covers. */
  public PhasedPlan(JobContext context, Supplier<String> hashing) {
    this(context);
    if (!context.sharesMemory()) {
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
  public final String contentKey(String description) {
    return description + " " + fingerprint;
  }

  /** The first round. */
  public abstract void begin();

  /** Names the round to run when no task is left. */
  public final void then(Runnable round) {
    next = round;
  }

  /** Has a local worker compute something, and goes on with it when no task is left. */
  public final <T> void compute(Supplier<T> work, Consumer<T> round) {
    context.submit(new CoroutineTask<>(work), value -> then(() -> round.accept(value)));
  }

  /** The same, without a coroutine if the work takes few steps of about one arc. */
  public final <T> void compute(long steps, Supplier<T> work, Consumer<T> round) {
    context.submit(OneShotTask.forSteps(steps, work), value -> then(() -> round.accept(value)));
  }

  /** Issues a task for each batch, and reports the phase's progress by the cost of those done. */
  public final <T> void issueAll(
      String phase,
      List<Batches.Batch> batches,
      Function<Batches.Batch, Task<T>> task,
      Consumer<T> fold) {
    long total = Batches.total(batches);
    AtomicLong done = new AtomicLong();
    context.progress(phase, 0, total);
    for (Batches.Batch batch : batches) {
      context.submit(
          task.apply(batch),
          result -> {
            fold.accept(result);
            context.progress(phase, done.addAndGet(batch.cost()), total);
          });
    }
  }

  public final void finish(R value) {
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
