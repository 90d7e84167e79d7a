package dev.troupe.protocol;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import dev.troupe.job.Job;
import dev.troupe.job.Progress;
import java.time.Duration;
import java.util.Optional;

/**
 * Runs a job. Exactly one {@link Answer} follows, so this works with {@code ask}.
 *
 * @param id names this submission in a {@link Cancel} and in the answer
 * @param job what to run
 * @param replyTo who gets the answer
 * @param timeout how long the job may take
 * @param progressTo who hears how it is going, some times a second at most
 * @param <R> the job's result
 */
public record Submit<R>(
    JobId id,
    Job<R> job,
    ActorRef<Answer<R>> replyTo,
    Optional<Duration> timeout,
    Optional<ActorRef<Progress>> progressTo)
    implements Command {
  /**
   * Refuses a null component here, where its sender can see it, so that it never reaches a
   * coordinator.
   */
  public Submit {
    requireNonNull(id, "id");
    requireNonNull(job, "job");
    requireNonNull(replyTo, "replyTo");
    requireNonNull(timeout, "timeout");
    requireNonNull(progressTo, "progressTo");
  }

  /** A submission with a new id, no deadline and no reports of progress. */
  public Submit(Job<R> job, ActorRef<Answer<R>> replyTo) {
    this(JobId.random(), job, replyTo, Optional.empty(), Optional.empty());
  }

  /** The same submission, which fails if it takes longer than this. */
  public Submit<R> within(Duration limit) {
    return new Submit<>(id, job, replyTo, Optional.of(limit), progressTo);
  }

  /** The same submission, with reports of progress. */
  public Submit<R> reportingTo(ActorRef<Progress> listener) {
    return new Submit<>(id, job, replyTo, timeout, Optional.of(listener));
  }
}
