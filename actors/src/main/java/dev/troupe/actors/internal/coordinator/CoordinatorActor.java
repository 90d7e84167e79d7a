package dev.troupe.actors.internal.coordinator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.PreRestart;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.Supervision;
import dev.troupe.actors.internal.scheduler.NodeLoad;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.Scheduler;
import dev.troupe.actors.internal.worker.LocalWorkerNode;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.TaskEvent;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs all jobs with one {@link Scheduler}, keeps their deadlines, and answers each exactly once.
 * However a job ends, the workers are told to drop it.
 *
 * <p>Whatever a job's plan throws fails that job alone. If the coordinator itself fails, or one of
 * its workers ends, its jobs fail and it starts again with new workers.
 */
public final class CoordinatorActor extends AbstractBehavior<CoordinatorActor.Message> {
  public sealed interface Message {}

  public record Request(Command command) implements Message {}

  public record NodesChanged() implements Message {}

  record ClusterFailed(JobFailedException why) implements Message {}

  private record TaskEnded(TaskEvent event) implements Message {}

  private record ResultsDelivered(JobId job, Optional<Throwable> failure) implements Message {}

  private record DeadlinePassed(JobId job) implements Message {}

  private record WorkerWaitEnded(JobId job) implements Message {}

  /**
   * The cluster as its coordinator sees it.
   *
   * @param nodes the latest report, which outlasts a restart of the coordinator
   * @param workerWait how long a job waits when no node can take its tasks
   */
  public record ClusterView(Supplier<RemoteNodes> nodes, Duration workerWait) {}

  /** Akka's timers do not reach much further. */
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(200);

  private final TimerScheduler<Message> timers;
  private final RuntimeEnvironment environment;
  private final Optional<ClusterView> cluster;
  private final Scheduler scheduler;
  private final Map<JobId, RunningJob<?>> jobs = new LinkedHashMap<>();
  private final Map<JobId, RunningJob<?>> bySubmittersId = new HashMap<>();
  private boolean moreNodesExpected;
  private boolean memoryFreed;

  private CoordinatorActor(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      RuntimeEnvironment environment,
      int workers,
      Optional<ClusterView> cluster) {
    super(context);
    this.timers = timers;
    this.environment = environment;
    this.cluster = cluster;
    scheduler =
        new Scheduler(
            LocalWorkerNode.spawn(context, workers, environment),
            cluster.isEmpty(),
            context.messageAdapter(TaskEvent.class, TaskEnded::new));
    environment.track("jobs, leases and parts", () -> jobs.size() + scheduler.resourcesHeld());
    cluster.ifPresent(view -> setNodes(view.nodes().get()));
  }

  public static Behavior<Message> create(
      RuntimeEnvironment environment, int workers, Optional<ClusterView> cluster) {
    return Supervision.ofCoordinator(
        Behaviors.<Message>withTimers(
            timers ->
                Behaviors.setup(
                    context ->
                        new CoordinatorActor(context, timers, environment, workers, cluster))));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Message.class, this::onMessage)
        .onSignal(
            PreRestart.class,
            unused -> failAll(JobFailedException.Reason.CRASHED, "the coordinator failed"))
        .onSignal(
            PostStop.class,
            unused -> failAll(JobFailedException.Reason.CANCELLED, "the coordinator was stopped"))
        .build();
  }

  private Behavior<Message> onMessage(Message message) {
    if (message instanceof TaskEnded ended) {
      TaskEvent event = ended.event();
      advance(event.lease().job(), job -> scheduler.accept(job.schedule(), event));
    } else if (message instanceof Request request) {
      onCommand(request.command());
    } else if (message instanceof ResultsDelivered delivered) {
      advance(delivered.job(), job -> onDelivered(job, delivered.failure()));
    } else if (message instanceof DeadlinePassed deadline) {
      fail(
          jobs.get(deadline.job()),
          failure(JobFailedException.Reason.TIMED_OUT, "the job ran out of time"));
    } else if (message instanceof WorkerWaitEnded wait) {
      advance(wait.job(), job -> job.blockedBy().ifPresent(this::failAfterWorkerWait));
    } else if (message instanceof NodesChanged) {
      setNodes(cluster.orElseThrow().nodes().get());
    } else if (message instanceof ClusterFailed failed) {
      failAll(failed.why().reason(), String.valueOf(failed.why().getMessage()));
    }
    if (cluster.isPresent()) {
      admitWaitingJobs();
    }
    return this;
  }

  /**
   * Gives freed node memory to the jobs that wait for it. A job whose result consumer lags gives up
   * its memory, because that consumer may be waiting for another job.
   */
  private void admitWaitingJobs() {
    while (true) {
      List<RunningJob<?>> waiting =
          jobs.values().stream().filter(RunningJob::waitsForMemory).toList();
      for (RunningJob<?> job : jobs.values()) {
        if (!waiting.isEmpty() && job.waitsForSink()) {
          memoryFreed |= scheduler.evictFromNodes(job.schedule());
        }
      }
      if (!memoryFreed) {
        return;
      }
      memoryFreed = false;
      waiting.forEach(job -> advance(job.schedule().id(), unchanged -> {}));
    }
  }

  private void onCommand(Command command) {
    if (command instanceof Submit<?> submit) {
      onSubmit(submit);
    } else if (command instanceof Cancel cancel) {
      fail(
          bySubmittersId.get(cancel.id()),
          failure(JobFailedException.Reason.CANCELLED, "the job was cancelled"));
    }
  }

  private <R> void onSubmit(Submit<R> submit) {
    if (bySubmittersId.containsKey(submit.id())) {
      JobFailedException twice =
          failure(JobFailedException.Reason.BAD_INPUT, "a job with this id is still running");
      submit.replyTo().tell(new Answer.Failed<>(submit.id(), twice));
      return;
    }
    ActorRef<Message> self = getContext().getSelf();
    RunningJob<R> job =
        new RunningJob<>(
            submit,
            environment,
            scheduler,
            (id, failure) -> self.tell(new ResultsDelivered(id, failure)));
    JobId id = job.schedule().id();
    jobs.put(id, job);
    bySubmittersId.put(submit.id(), job);
    advance(
        id,
        started ->
            submit
                .timeout()
                .filter(limit -> limit.compareTo(LONGEST_TIMEOUT) < 0)
                .map(limit -> limit.isNegative() ? Duration.ZERO : limit)
                .ifPresent(limit -> timers.startSingleTimer(new DeadlinePassed(id), limit)));
  }

  private static void onDelivered(RunningJob<?> job, Optional<Throwable> failure) {
    if (failure.isPresent()) {
      FailureReport fault = FailureReport.of(failure.get());
      throw new JobFailedException(fault.reason(), fault.message(), failure.get());
    }
    job.sink().delivered();
  }

  private void setNodes(RemoteNodes now) {
    moreNodesExpected = now.moreExpected();
    List<NodeLoad> lost = scheduler.setNodes(now.nodes());
    for (JobId id : List.copyOf(jobs.keySet())) {
      advance(id, job -> scheduler.updateJobNodes(job.schedule(), lost));
    }
  }

  /** Applies a change to a job, unless it has ended, and takes the job as far as it can go. */
  private void advance(JobId id, Consumer<RunningJob<?>> change) {
    RunningJob<?> job = jobs.get(id);
    if (job == null) {
      return;
    }
    try {
      change.accept(job);
      advance(job);
    } catch (JobFailedException e) {
      fail(job, e);
    } catch (Throwable thrown) {
      job.close(); // If the heap is full, describing the fault needs the job's memory.
      fail(job, FailureReport.of(thrown).toException(""));
    }
  }

  private <R> void advance(RunningJob<R> job) {
    boolean wasBlocked = job.blockedBy().isPresent();
    Optional<Answer<R>> answer = job.advance();
    if (answer.isPresent()) {
      end(job, answer.get());
    } else if (job.blockedBy().isPresent()) {
      awaitNodes(job, job.blockedBy().get(), wasBlocked);
    } else if (wasBlocked) {
      timers.cancel(new WorkerWaitEnded(job.schedule().id()));
    }
  }

  private void awaitNodes(RunningJob<?> job, JobFailedException blockedBy, boolean alreadyWaiting) {
    if (blockedBy.reason() != JobFailedException.Reason.NO_WORKERS && !moreNodesExpected) {
      throw blockedBy;
    }
    if (!alreadyWaiting) {
      Duration workerWait = cluster.orElseThrow().workerWait();
      job.advise(
          blockedBy.getMessage() + "; waiting up to " + workerWait.toSeconds() + " s for a node");
      timers.startSingleTimer(new WorkerWaitEnded(job.schedule().id()), workerWait);
    }
  }

  private void failAfterWorkerWait(JobFailedException blockedBy) {
    throw blockedBy.reason() != JobFailedException.Reason.NO_WORKERS
        ? blockedBy
        : failure(
            blockedBy.reason(),
            "the cluster had no worker for "
                + cluster.orElseThrow().workerWait().toSeconds()
                + " s; start a node, and run this again");
  }

  private Behavior<Message> failAll(JobFailedException.Reason reason, String why) {
    List.copyOf(jobs.values()).forEach(job -> fail(job, failure(reason, why)));
    return this;
  }

  private <R> void fail(@Nullable RunningJob<R> job, JobFailedException cause) {
    if (job != null) {
      end(job, new Answer.Failed<>(job.submit().id(), cause));
    }
  }

  private <R> void end(RunningJob<R> job, Answer<R> answer) {
    JobId id = job.schedule().id();
    jobs.remove(id);
    bySubmittersId.remove(job.submit().id());
    timers.cancel(new DeadlinePassed(id));
    timers.cancel(new WorkerWaitEnded(id));
    memoryFreed = true;
    job.close();
    job.submit().replyTo().tell(answer);
  }

  private static JobFailedException failure(JobFailedException.Reason reason, String why) {
    return new JobFailedException(reason, why, null);
  }
}
