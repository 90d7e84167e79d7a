package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PostStop;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.plan.Plans;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.internal.Background;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Owns the workers, and gives each submitted job a {@link JobRunner} of its own. */
public final class CoordinatorActor extends AbstractBehavior<Object> {
  private record Ended(JobId id) {}

  private record Recruited(List<Crew.Hand> remote) {}

  private record Unreachable(JobFailedException why) {}

  public static final Props JOB_DISPATCHER = DispatcherSelector.fromConfig("troupe.job-dispatcher");

  private final Map<JobId, ActorRef<JobRunner.Message>> runners = new HashMap<>();
  private final Optional<Agency> agency;
  private Crew crew;

  private CoordinatorActor(
      ActorContext<Object> context,
      Behavior<WorkerCommand> worker,
      int workers,
      Optional<Agency> agency) {
    super(context);
    this.agency = agency;
    crew =
        new Crew(
            IntStream.range(0, workers)
                .mapToObj(
                    i -> Crew.Hand.local(context.spawn(worker, "worker-" + i, Worker.DISPATCHER)))
                .toList(),
            agency.map(Agency::patience));
    ActorRef<Object> self = context.getSelf();
    agency.ifPresent(
        remote ->
            remote.start(
                hands -> self.tell(new Recruited(hands)), why -> self.tell(new Unreachable(why))));
  }

  /** Takes each {@link Command}, beside messages of its own. */
  public static Behavior<Object> create(
      Behavior<WorkerCommand> worker, int workers, Optional<Agency> agency) {
    return Behaviors.setup(context -> new CoordinatorActor(context, worker, workers, agency));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Submit.class, submit -> onSubmit((Submit<?>) submit))
        .onMessage(Cancel.class, this::onCancel)
        .onMessage(Ended.class, this::onEnded)
        .onMessage(Recruited.class, this::onRecruited)
        .onMessage(Unreachable.class, this::onUnreachable)
        .onSignal(PostStop.class, unused -> onStopped())
        .build();
  }

  private Behavior<Object> onRecruited(Recruited recruited) {
    crew = crew.withRemote(recruited.remote());
    runners.values().forEach(runner -> runner.tell(new JobRunner.CrewChanged(crew)));
    return this;
  }

  private Behavior<Object> onUnreachable(Unreachable failure) {
    runners
        .values()
        .forEach(
            runner ->
                runner.tell(
                    new JobRunner.Abort(
                        failure.why().reason(), String.valueOf(failure.why().getMessage()))));
    return this;
  }

  private Behavior<Object> onStopped() {
    agency.ifPresent(remote -> Background.run(remote::close));
    return this;
  }

  private <R> Behavior<Object> onSubmit(Submit<R> submit) {
    if (runners.containsKey(submit.id())) {
      submit
          .replyTo()
          .tell(
              new Answer.Failed<>(
                  submit.id(),
                  new JobFailedException(
                      JobFailedException.Reason.BAD_INPUT,
                      "a job with this id is still running",
                      null)));
      return this;
    }
    ActorRef<JobRunner.Message> runner =
        getContext()
            .spawnAnonymous(
                JobRunner.create(
                    submit, agenda -> Plans.of(submit.job(), agenda, TaskSizes.STANDARD), crew),
                JOB_DISPATCHER);
    getContext().watchWith(runner, new Ended(submit.id()));
    runners.put(submit.id(), runner);
    return this;
  }

  private Behavior<Object> onCancel(Cancel cancel) {
    ActorRef<JobRunner.Message> runner = runners.get(cancel.id());
    if (runner != null) {
      runner.tell(
          new JobRunner.Abort(JobFailedException.Reason.CANCELLED, "the job was cancelled"));
    }
    return this;
  }

  private Behavior<Object> onEnded(Ended ended) {
    runners.remove(ended.id());
    return this;
  }
}
