package dev.troupe.actors.internal.facade;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Running;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.job.Job;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.UnmeasuredProgress;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of {@link Running}, which a caller gets for a submitted job. An actor submits
 * the job to the coordinator, and stores the progress and the answer here.
 */
final class JobHandle<R> implements Running<R> {
  sealed interface Event {}

  private record Progressed(Progress progress) implements Event {}

  private record Answered(Answer<?> answer) implements Event {}

  private record CancelRequested() implements Event {}

  private final JobId id = JobId.random();
  private final Job<R> job;
  private final Optional<Duration> timeout;
  private final CompletableFuture<Answer.Succeeded<R>> answer = new CompletableFuture<>();
  private final CompletableFuture<Void> cancelRequested = new CompletableFuture<>();

  /** What to report in place of a plain cancellation. */
  private volatile @Nullable JobFailedException cancelledBecause;

  private volatile Progress progress = UnmeasuredProgress.WAITING;

  JobHandle(Job<R> job, Optional<Duration> timeout) {
    this.job = job;
    this.timeout = timeout;
  }

  /**
   * The behaviour of the actor that submits the job. The same actor sends any cancellation, so that
   * it cannot overtake the submission.
   */
  Behavior<Event> submitTo(ActorRef<Command> coordinator) {
    return Behaviors.setup(
        context -> {
          @SuppressWarnings("unchecked") // A class literal cannot name the result's type.
          Class<Answer<R>> answers = (Class<Answer<R>>) (Class<?>) Answer.class;
          coordinator.tell(
              new Submit<>(
                  id,
                  job,
                  context.messageAdapter(answers, Answered::new),
                  timeout,
                  Optional.of(context.messageAdapter(Progress.class, Progressed::new))));
          context.pipeToSelf(cancelRequested, (done, never) -> new CancelRequested());
          return Behaviors.receiveMessage(event -> onEvent(event, coordinator));
        });
  }

  /** Cancels the job for this reason, and returns a future that completes when it has ended. */
  CompletableFuture<?> cancel(JobFailedException why) {
    cancelledBecause = why;
    cancel();
    return answer;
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
    // The caller's continuations must not run on an actor's thread. If the job has already ended
    // there is no such risk, and the returned stage must be complete at once.
    Executor executor = answer.isDone() ? Runnable::run : DaemonThreads::run;
    return answer.handleAsync((unused, failure) -> result(), executor).minimalCompletionStage();
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public void cancel() {
    cancelRequested.complete(null);
  }

  @SuppressWarnings("unchecked") // The actor serves this one job.
  private Behavior<Event> onEvent(Event event, ActorRef<Command> coordinator) {
    if (event instanceof Answered ended) {
      if (ended.answer() instanceof Answer.Failed<?> failed) {
        boolean cancelled = failed.cause().reason() == JobFailedException.Reason.CANCELLED;
        fail(
            cancelled
                ? Objects.requireNonNullElse(cancelledBecause, failed.cause())
                : failed.cause());
      } else {
        answer.complete((Answer.Succeeded<R>) ended.answer());
      }
      return Behaviors.stopped();
    }
    if (event instanceof Progressed report) {
      progress = report.progress();
    } else {
      coordinator.tell(new Cancel(id));
    }
    return Behaviors.same();
  }

  private Answer.Succeeded<R> await() {
    try {
      return BlockingWaits.await(answer);
    } finally {
      if (!answer.isDone()) {
        cancel();
      }
    }
  }
}
