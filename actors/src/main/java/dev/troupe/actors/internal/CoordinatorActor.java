package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.plan.Plans;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Owns the workers, and gives each submitted job a {@link JobRunner} of its own. */
public final class CoordinatorActor extends AbstractBehavior<Object> {
  private record Ended(JobId id) {}

  private static final Props JOB_DISPATCHER =
      DispatcherSelector.fromConfig("troupe.job-dispatcher");

  private final Map<JobId, ActorRef<JobRunner.Message>> runners = new HashMap<>();
  private final Crew crew;

  private CoordinatorActor(
      ActorContext<Object> context, Behavior<WorkerCommand> worker, int workers) {
    super(context);
    crew =
        new Crew(
            IntStream.range(0, workers)
                .mapToObj(
                    i ->
                        new Crew.Hand(
                            context.spawn(worker, "worker-" + i, Worker.DISPATCHER), "local", true))
                .toList(),
            true);
  }

  /** Takes each {@link Command}, beside messages of its own. */
  public static Behavior<Object> create(Behavior<WorkerCommand> worker, int workers) {
    return Behaviors.setup(context -> new CoordinatorActor(context, worker, workers));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Submit.class, submit -> onSubmit((Submit<?>) submit))
        .onMessage(Cancel.class, this::onCancel)
        .onMessage(Ended.class, this::onEnded)
        .build();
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
                JobRunner.create(submit, agenda -> Plans.of(submit.job(), agenda), crew),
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
