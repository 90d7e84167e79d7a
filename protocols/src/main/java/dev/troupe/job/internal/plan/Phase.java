package dev.troupe.job.internal.plan;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A part of a plan that gives a result, at once or when the tasks that it has submitted have ended.
 * A plan lists its phases in order:
 *
 * <pre>{@code
 * return context.compute(this::prepare).then(this::search).then(this::summarise);
 * }</pre>
 *
 * <p>A method that returns a phase submits its tasks when it is called, and must then return {@link
 * #afterTasks} if what follows needs their results. After that, {@link #then} calls the next method
 * when no task of the job is left. After a {@link Finished} phase it calls it at once, even while
 * tasks are running.
 */
public sealed interface Phase<T> {
  record Finished<T>(T result) implements Phase<T> {}

  /** Tasks are under way. When none is left, {@code rest} gives what follows. */
  record Waiting<T>(Supplier<Phase<T>> rest) implements Phase<T> {}

  static <T> Phase<T> finished(T result) {
    return new Finished<>(result);
  }

  /** A phase that has nothing to do, and no result. */
  static Phase<?> nothing() {
    return finished(true);
  }

  /** Waits until no task is left, and then takes its result from the supplier. */
  static <T> Phase<T> afterTasks(Supplier<T> result) {
    return new Waiting<>(() -> finished(result.get()));
  }

  /** Waits until no task is left. */
  static Phase<?> afterTasks() {
    return afterTasks(() -> true);
  }

  /** Runs another plan, which must have the job's tasks to itself. */
  static <T> Phase<T> of(Plan<T> plan) {
    return plan.nextRound().map(Phase::finished).orElseGet(() -> new Waiting<>(() -> of(plan)));
  }

  /** Runs the body again and again while the condition holds. The body must wait for tasks. */
  static Phase<Boolean> repeatWhile(BooleanSupplier condition, Supplier<Phase<?>> body) {
    return condition.getAsBoolean()
        ? body.get().then(() -> repeatWhile(condition, body))
        : finished(true);
  }

  /** This phase, followed by one that takes its result. */
  default <U> Phase<U> then(Function<T, Phase<U>> next) {
    if (this instanceof Waiting<T> waiting) {
      return new Waiting<>(() -> waiting.rest().get().then(next));
    }
    return next.apply(((Finished<T>) this).result());
  }

  /** This phase, followed by one that does not need its result. */
  default <U> Phase<U> then(Supplier<Phase<U>> next) {
    return then(unused -> next.get());
  }

  /** This phase with its result in another form. The function runs on the coordinator's thread. */
  default <U> Phase<U> map(Function<T, U> form) {
    return then(result -> finished(form.apply(result)));
  }

  /** This phase, followed by a short action on its result on the coordinator's thread. */
  default Phase<T> onFinish(Consumer<T> action) {
    return map(
        result -> {
          action.accept(result);
          return result;
        });
  }
}
