package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Running;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.Phases;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** The caller's side of a submission: an actor fills in what the coordinator says. */
final class Ticket<R> implements Running<R> {
  private final JobId id = JobId.random();
  private final Job<R> job;
  private final Optional<Duration> timeout;
  private final Consumer<Command> coordinator;
  private final CompletableFuture<Answer.Succeeded<R>> answer = new CompletableFuture<>();
  private volatile Progress progress = Phases.WAITING;

  Ticket(Job<R> job, Optional<Duration> timeout, Consumer<Command> coordinator) {
    this.job = job;
    this.timeout = timeout;
    this.coordinator = coordinator;
  }

  /** Spawns the listener, and returns the message that starts the job. */
  Submit<R> listenIn(ActorContext<?> context) {
    ActorRef<Object> listener = context.spawnAnonymous(Behaviors.receiveMessage(this::hear));
    return new Submit<>(id, job, listener.narrow(), timeout, Optional.of(listener.narrow()));
  }

  void fail(JobFailedException cause) {
    answer.completeExceptionally(cause);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The action cannot fail.
  void whenEnded(Runnable action) {
    answer.whenComplete((result, failure) -> action.run());
  }

  @Override
  public R result() {
    return await().result();
  }

  @Override
  public JobStats stats() {
    return await().stats();
  }

  @Override
  public CompletionStage<R> completion() {
    // The caller's continuations must not run on an actor's thread.
    return answer.handleAsync((unused, failure) -> result()).minimalCompletionStage();
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public void cancel() {
    coordinator.accept(new Cancel(id));
  }

  @SuppressWarnings("unchecked") // The listener serves this one job.
  private Behavior<Object> hear(Object message) {
    if (message instanceof Progress report) {
      progress = report;
      return Behaviors.same();
    }
    if (message instanceof Answer.Failed<?> failed) {
      fail(failed.cause());
    } else {
      answer.complete((Answer.Succeeded<R>) message);
    }
    return Behaviors.stopped();
  }

  private Answer.Succeeded<R> await() {
    try {
      return Futures.await(answer);
    } finally {
      if (!answer.isDone()) {
        cancel();
      }
    }
  }
}
