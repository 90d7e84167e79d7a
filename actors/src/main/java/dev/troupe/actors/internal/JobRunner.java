package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import dev.troupe.actors.internal.plan.Agenda;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.TaskEvent;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sees one job through: it asks the plan for round after round, keeps the deadline, and answers the
 * submitter exactly once. However the job ends, every worker is told to drop it.
 */
final class JobRunner<R> extends AbstractBehavior<JobRunner.Message> {
  sealed interface Message {}

  record Abort(JobFailedException.Reason reason, String why) implements Message {}

  record CrewChanged(Crew crew) implements Message {}

  private record Delivered(Optional<Throwable> failure) implements Message {}

  private record Heard(TaskEvent event) implements Message {}

  /** Akka's timers do not reach much further. */
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(200);

  private static final String NO_WORKERS_TIMER = "no workers";

  private final TimerScheduler<Message> timers;
  private final Submit<R> submit;
  private final Function<Agenda, Plan<R>> planner;
  private final Scheduler scheduler;
  private final PhaseClock clock;
  private final Outlet outlet;
  private @Nullable Plan<R> plan;
  private boolean answered;

  private JobRunner(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      Submit<R> submit,
      Function<Agenda, Plan<R>> planner,
      Crew crew) {
    super(context);
    this.timers = timers;
    this.submit = submit;
    this.planner = planner;
    clock = new PhaseClock(progress -> submit.progressTo().ifPresent(to -> to.tell(progress)));
    ActorRef<Message> self = context.getSelf();
    outlet = new Outlet(failure -> self.tell(new Delivered(failure)));
    scheduler = new Scheduler(crew, context.messageAdapter(TaskEvent.class, Heard::new));
  }

  static <R> Behavior<Message> create(
      Submit<R> submit, Function<Agenda, Plan<R>> planner, Crew crew) {
    return Behaviors.withTimers(
        timers -> {
          Abort late = new Abort(JobFailedException.Reason.TIMED_OUT, "the job ran out of time");
          submit
              .timeout()
              .filter(limit -> limit.compareTo(LONGEST_TIMEOUT) < 0)
              .ifPresent(limit -> timers.startSingleTimer(late, limit));
          return Behaviors.setup(
              context -> {
                JobRunner<R> runner = new JobRunner<>(context, timers, submit, planner, crew);
                return runner.proceed(() -> runner.onCrew(crew));
              });
        });
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Heard.class, heard -> proceed(() -> scheduler.accept(heard.event())))
        .onMessage(Delivered.class, this::onDelivered)
        .onMessage(CrewChanged.class, changed -> proceed(() -> onCrew(changed.crew())))
        .onMessage(
            Abort.class, abort -> fail(new JobFailedException(abort.reason(), abort.why(), null)))
        .onSignal(
            PostStop.class,
            unused ->
                fail(
                    new JobFailedException(
                        JobFailedException.Reason.CANCELLED, "the coordinator was stopped", null)))
        .build();
  }

  private Behavior<Message> onDelivered(Delivered delivered) {
    return delivered
        .failure()
        .map(
            thrown ->
                fail(
                    new JobFailedException(
                        Fault.of(thrown).reason(), Fault.of(thrown).message(), thrown)))
        .orElseGet(() -> proceed(outlet::delivered));
  }

  /** The plan is made only once there are workers to plan for. */
  private void onCrew(Crew crew) {
    scheduler.setCrew(crew);
    if (!crew.workforce().isEmpty()) {
      timers.cancel(NO_WORKERS_TIMER);
      if (plan == null) {
        plan = planner.apply(new JobAgenda(scheduler, clock, outlet));
      }
    } else if (!timers.isTimerActive(NO_WORKERS_TIMER)) {
      Duration patience = crew.patience().orElse(Duration.ZERO);
      clock.advise("the cluster has no worker; waiting " + patience.toSeconds() + " s for one");
      timers.startSingleTimer(
          NO_WORKERS_TIMER,
          new Abort(
              JobFailedException.Reason.NO_WORKERS,
              "the cluster had no worker for "
                  + patience.toSeconds()
                  + " s; start a node, and run this again"),
          patience);
    }
  }

  private Behavior<Message> proceed(Runnable change) {
    try {
      change.run();
      while (plan != null && scheduler.isIdle() && outlet.isEmpty()) {
        Optional<R> result = plan.nextRound();
        if (result.isPresent()) {
          return answer(new Answer.Succeeded<>(submit.id(), result.get(), scheduler.stats(clock)));
        }
      }
      if (!outlet.isFull()) {
        scheduler.dispatch();
      }
      return this;
    } catch (JobFailedException e) {
      return fail(e);
    } catch (RuntimeException | Error e) {
      plan = null;
      scheduler.abandon();
      return fail(Fault.of(e).toException(""));
    }
  }

  private Behavior<Message> fail(JobFailedException cause) {
    return answer(new Answer.Failed<>(submit.id(), cause));
  }

  private Behavior<Message> answer(Answer<R> answer) {
    if (!answered) {
      answered = true;
      outlet.close();
      scheduler.abandon();
      submit.replyTo().tell(answer);
    }
    return Behaviors.stopped();
  }
}
