package dev.troupe.actors.internal;

import akka.actor.typed.Behavior;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.PreRestart;
import akka.actor.typed.Props;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.internal.Slice;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs tasks in slices and reads its mailbox between them. It takes the jobs in turn, so a long one
 * cannot starve a short one, and one job's tasks in order, so they can share working memory.
 */
public final class Worker extends AbstractBehavior<WorkerCommand> {
  public static final Props DISPATCHER = DispatcherSelector.fromConfig("troupe.worker-dispatcher");

  private static final Duration SLICE = Duration.ofMillis(20);

  private final Map<JobId, Desk> desks = new HashMap<>();
  private final Deque<Desk> turns = new ArrayDeque<>();
  private boolean resumeSent;

  private Worker(ActorContext<WorkerCommand> context) {
    super(context);
  }

  public static Behavior<WorkerCommand> create() {
    return Behaviors.supervise(Behaviors.<WorkerCommand>setup(Worker::new))
        .onFailure(SupervisorStrategy.restart().withLoggingEnabled(false));
  }

  @Override
  public Receive<WorkerCommand> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerCommand.Run.class, this::onRun)
        .onMessage(WorkerCommand.Stop.class, this::onStop)
        .onMessage(WorkerCommand.Resume.class, unused -> onResume())
        .onSignal(PreRestart.class, unused -> onRestart())
        .build();
  }

  private Behavior<WorkerCommand> onRun(WorkerCommand.Run run) {
    Desk desk = desks.computeIfAbsent(run.lease().job(), unused -> new Desk());
    if (desk.isIdle()) {
      turns.addLast(desk);
    }
    desk.add(run);
    return resumeSent ? this : work();
  }

  private Behavior<WorkerCommand> onStop(WorkerCommand.Stop stop) {
    Desk desk = desks.remove(stop.job());
    if (desk != null) {
      turns.remove(desk);
      desk.cancel();
    }
    return this;
  }

  private Behavior<WorkerCommand> onResume() {
    resumeSent = false;
    return work();
  }

  private Behavior<WorkerCommand> onRestart() {
    desks.values().forEach(Desk::returnAll);
    return this;
  }

  private Behavior<WorkerCommand> work() {
    Desk desk = turns.pollFirst();
    if (desk != null) {
      desk.advance(Slice.of(SLICE));
      if (!desk.isIdle()) {
        turns.addLast(desk);
      }
    }
    if (!turns.isEmpty()) {
      resumeSent = true;
      getContext().getSelf().tell(new WorkerCommand.Resume());
    }
    return this;
  }
}
