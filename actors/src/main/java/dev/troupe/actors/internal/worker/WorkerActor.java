package dev.troupe.actors.internal.worker;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.PreRestart;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.Supervision;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks in slices and reads its mailbox between them. It takes the jobs in turn, so a long one
 * cannot starve a short one, and one job's tasks in order, so they can share working memory.
 *
 * <p>A task that throws is reported, and no other job notices. If the worker itself fails, its
 * supervisor restarts it, and it first hands back all its tasks.
 */
public final class WorkerActor extends AbstractBehavior<WorkerCommand> {
  /**
   * A task that may be suspended holds a thread, so a worker has at most this many of our own under
   * way. It has as many again that run users' code, which may block.
   */
  static final int MOST_THREADS = 8;

  /** How long a worker computes at most before it reads its mailbox. */
  static final Duration LONGEST_SLICE = Duration.ofMillis(20);

  private static final Duration SHORTEST_SLICE = Duration.ofMillis(1);

  private record OwnedJob(ActorRef<TaskEvent> owner, JobId job) {}

  private final RuntimeEnvironment environment;
  private final Map<OwnedJob, TaskQueue> queues = new LinkedHashMap<>();
  private final Deque<TaskQueue> roundRobin = new ArrayDeque<>();
  private final Set<TaskQueue> holdingThreads = new HashSet<>();
  private Duration slice = LONGEST_SLICE;
  private boolean resumeSent;

  private WorkerActor(ActorContext<WorkerCommand> context, RuntimeEnvironment environment) {
    super(context);
    this.environment = environment;
    environment.track("jobs at a worker", queues::size);
  }

  public static Behavior<WorkerCommand> create(RuntimeEnvironment environment) {
    return Supervision.ofWorker(
        Behaviors.<WorkerCommand>setup(context -> new WorkerActor(context, environment)));
  }

  @Override
  public Receive<WorkerCommand> createReceive() {
    return newReceiveBuilder()
        .onMessage(WorkerCommand.Run.class, this::onRun)
        .onMessage(StopTasks.class, this::onStop)
        .onMessage(WorkerCommand.Resume.class, unused -> onResume())
        .onSignal(PreRestart.class, unused -> returnAll())
        .onSignal(PostStop.class, unused -> returnAll())
        .build();
  }

  private Behavior<WorkerCommand> onRun(WorkerCommand.Run run) {
    OwnedJob job = new OwnedJob(run.owner(), run.lease().job());
    int epoch = run.lease().epoch();
    stop(job, epoch - 1);
    TaskQueue queue = queues.computeIfAbsent(job, unused -> new TaskQueue(epoch));
    if (queue.epoch() > epoch) {
      return this;
    }
    if (queue.isIdle()) {
      roundRobin.addLast(queue);
    }
    queue.add(run);
    return resumeSent ? this : runSlice();
  }

  private Behavior<WorkerCommand> onStop(StopTasks stop) {
    stop(new OwnedJob(stop.owner(), stop.job()), stop.epoch());
    return this;
  }

  private void stop(OwnedJob job, int lastEpoch) {
    TaskQueue queue = queues.get(job);
    if (queue != null && queue.epoch() <= lastEpoch) {
      queues.remove(job);
      roundRobin.remove(queue);
      holdingThreads.remove(queue);
      queue.cancel();
    }
  }

  private Behavior<WorkerCommand> onResume() {
    resumeSent = false;
    return runSlice();
  }

  private Behavior<WorkerCommand> returnAll() {
    queues.values().forEach(TaskQueue::returnAll);
    queues.clear();
    return this;
  }

  private Behavior<WorkerCommand> runSlice() {
    TaskQueue queue = takeNextInTurn();
    if (queue != null) {
      queue.advance(environment.newSlice(slice));
      slice = sliceAfter(queue);
      if (queue.isSuspended()) {
        holdingThreads.add(queue);
      } else {
        holdingThreads.remove(queue);
      }
      if (!queue.isIdle()) {
        roundRobin.addLast(queue);
      }
    }
    if (!roundRobin.isEmpty()) {
      resumeSent = true;
      getContext().getSelf().tell(new WorkerCommand.Resume());
    }
    return this;
  }

  /**
   * A job that must wait for a thread keeps its place at the front, and so gets the next free one.
   */
  private @Nullable TaskQueue takeNextInTurn() {
    for (Iterator<TaskQueue> inTurn = roundRobin.iterator(); inTurn.hasNext(); ) {
      TaskQueue queue = inTurn.next();
      if (!queue.needsNewThread() || hasThreadFor(queue)) {
        inTurn.remove();
        return queue;
      }
    }
    return null;
  }

  private boolean hasThreadFor(TaskQueue queue) {
    return holdingThreads.stream()
            .filter(other -> other.runsUserCode() == queue.runsUserCode())
            .count()
        < MOST_THREADS;
  }

  /**
   * A job that has run out of tasks may get those of its next round at any moment. So the other
   * jobs' slices start short and double, or each of its rounds would wait for a whole slice.
   */
  private Duration sliceAfter(TaskQueue queue) {
    if (queue.isIdle()) {
      return roundRobin.isEmpty() ? LONGEST_SLICE : SHORTEST_SLICE;
    }
    return Collections.min(List.of(slice.multipliedBy(2), LONGEST_SLICE));
  }
}
