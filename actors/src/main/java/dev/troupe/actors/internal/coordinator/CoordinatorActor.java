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
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.Supervision;
import dev.troupe.actors.internal.scheduler.NodeLoad;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.Scheduler;
import dev.troupe.actors.internal.worker.LocalWorkerNode;
import dev.troupe.internal.InputChecks;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Cancel;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.TaskEvent;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Starts the jobs that fit in its memory budget, runs them with one {@link Scheduler}, keeps their
 * deadlines, and answers each exactly once. However a job ends, the workers are told to drop it.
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

  private record StallCheckDue() implements Message {}

  private record AnnouncementDue() implements Message {}

  private record CancelledByOperator(JobId job) implements Message {}

  /**
   * The cluster as its coordinator sees it.
   *
   * @param nodes the latest report, which outlasts a restart of the coordinator
   * @param workerWait how long a job waits when no node can take its tasks
   */
  public record ClusterView(Supplier<RemoteNodes> nodes, Duration workerWait) {}

  /** Akka's timers do not reach much further. */
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(200);

  /** How long the answer to a job that has ended waits for the call that its sink has in hand. */
  public static final Duration SINK_WAIT = Duration.ofSeconds(2);

  /** How often the nodes of a cluster hear how far the jobs have come. */
  private static final Duration ANNOUNCEMENT_INTERVAL = Duration.ofSeconds(1);

  private final TimerScheduler<Message> timers;
  private final RuntimeEnvironment environment;
  private final Optional<ClusterView> cluster;
  private final Scheduler scheduler;
  private final Admission admission;
  private final Map<JobId, RunningJob<?>> jobs = new LinkedHashMap<>();
  private final Map<JobId, RunningJob<?>> bySubmittersId = new HashMap<>();
  private boolean moreNodesExpected;

  private CoordinatorActor(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      RuntimeEnvironment environment,
      DefaultSettings settings,
      Optional<ClusterView> cluster) {
    super(context);
    this.timers = timers;
    this.environment = environment;
    this.cluster = cluster;

    scheduler =
        new Scheduler(
            LocalWorkerNode.spawn(context, settings.workers(), environment),
            cluster.isEmpty(),
            context.messageAdapter(TaskEvent.class, TaskEnded::new));
    admission =
        new Admission(settings.memoryBudget(), settings.workers(), scheduler::limitLocalCache);
    environment.track(
        "jobs, leases and ranges",
        () -> jobs.size() + admission.size() + scheduler.resourcesHeld());
    cluster.ifPresent(view -> setNodes(view.nodes().get()));
  }

  public static Behavior<Message> create(
      RuntimeEnvironment environment, DefaultSettings settings, Optional<ClusterView> cluster) {
    return Supervision.ofCoordinator(
        Behaviors.<Message>withTimers(
            timers ->
                Behaviors.setup(
                    context ->
                        new CoordinatorActor(context, timers, environment, settings, cluster))));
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
      advance(event.lease().job(), job -> job.accept(event));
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
    } else if (message instanceof StallCheckDue) {
      checkForStalls();
    } else if (message instanceof AnnouncementDue) {
      announce(jobs.values());
    } else if (message instanceof CancelledByOperator cancelled) {
      fail(
          jobs.get(cancelled.job()),
          failure(JobFailedException.Reason.CANCELLED, "the job was cancelled by an operator"));
    } else if (message instanceof NodesChanged) {
      setNodes(cluster.orElseThrow().nodes().get());
    } else if (message instanceof ClusterFailed failed) {
      failAll(failed.why().reason(), String.valueOf(failed.why().getMessage()));
    }
    startAdmittedJobs();
    return this;
  }

  /** A job may end as soon as it starts, and so make room for further ones. */
  private void startAdmittedJobs() {
    for (List<JobId> admitted = admission.admit();
        !admitted.isEmpty();
        admitted = admission.admit()) {
      admitted.forEach(this::advance);
    }
  }

  /**
   * A sink that has stalled may be waiting for another job. So its job gives up the nodes' memory,
   * and does not hold the other up here for ever either.
   */
  private void checkForStalls() {
    Set<JobId> stalled = new HashSet<>();
    for (RunningJob<?> job : jobs.values()) {
      if (job.checkStalled()) {
        stalled.add(job.schedule().id());
        scheduler.evictFromNodes(job.schedule());
      }
    }
    admission.afterStallCheck(stalled).ifPresent(this::advance);
    if (jobs.values().stream().noneMatch(job -> job.need().hasSink())) {
      timers.cancel(new StallCheckDue());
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
    ActorRef<Message> self = getContext().getSelf();
    RunningJob<R> job;
    try {
      InputChecks.require(
          !bySubmittersId.containsKey(submit.id()), "a job with this id is still running");
      job =
          new RunningJob<>(
              submit,
              environment,
              scheduler,
              admission,
              (id, failure) -> self.tell(new ResultsDelivered(id, failure)));
    } catch (RuntimeException refused) {
      submit
          .replyTo()
          .tell(new Answer.Failed<>(submit.id(), FailureReport.of(refused).toException("")));
      return;
    }
    JobId id = job.schedule().id();
    jobs.put(id, job);
    bySubmittersId.put(submit.id(), job);
    submit
        .timeout()
        .filter(limit -> limit.compareTo(LONGEST_TIMEOUT) < 0)
        .map(limit -> limit.isNegative() ? Duration.ZERO : limit)
        .ifPresent(limit -> timers.startSingleTimer(new DeadlinePassed(id), limit));
    if (job.need().hasSink() && !timers.isTimerActive(new StallCheckDue())) {
      timers.startTimerWithFixedDelay(new StallCheckDue(), Admission.STALL_CHECK_INTERVAL);
    }
    if (cluster.isPresent()) {
      announce(List.of(job));
    }
    admission.enqueue(id, job.need());
    startAdmittedJobs();
    if (!admission.mayRun(id)) {
      advance(id); // It says that it is waiting.
    }
  }

  /**
   * Describes some jobs to the nodes, and sees to it that all are described again while there are
   * any.
   */
  private void announce(Collection<RunningJob<?>> some) {
    if (some.isEmpty()) {
      return;
    }
    ActorRef<Message> self = getContext().getSelf();
    List<JobReport> reports = some.stream().map(RunningJob::report).toList();
    scheduler
        .remoteNodes()
        .forEach(node -> node.announce(reports, job -> self.tell(new CancelledByOperator(job))));
    if (!timers.isTimerActive(new AnnouncementDue())) {
      timers.startSingleTimer(new AnnouncementDue(), ANNOUNCEMENT_INTERVAL);
    }
  }

  private static void onDelivered(RunningJob<?> job, Optional<Throwable> failure) {
    if (failure.isPresent()) {
      throw FailureReport.of(failure.get()).toException("");
    }
    job.sink().delivered();
  }

  private void setNodes(RemoteNodes now) {
    moreNodesExpected = now.moreExpected();
    List<NodeLoad> lost = scheduler.setNodes(now.nodes());
    announce(jobs.values());
    for (JobId id : List.copyOf(jobs.keySet())) {
      advance(id, job -> scheduler.updateJobNodes(job.schedule(), lost));
    }
  }

  private void advance(JobId id) {
    advance(id, unchanged -> {});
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

  @SuppressWarnings("FutureReturnValueIgnored") // Sending the answer cannot fail.
  private <R> void end(RunningJob<R> job, Answer<R> answer) {
    JobId id = job.schedule().id();
    jobs.remove(id);
    bySubmittersId.remove(job.submit().id());
    timers.cancel(new DeadlinePassed(id));
    timers.cancel(new WorkerWaitEnded(id));
    admission.release(id);
    String outcome =
        answer instanceof Answer.Failed<R> failed
            ? failed.cause().reason().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            : "succeeded";
    scheduler.remoteNodes().forEach(node -> node.announceEnd(id, outcome));
    ActorRef<Answer<R>> replyTo = job.submit().replyTo();
    job.close()
        .completeOnTimeout(null, SINK_WAIT.toMillis(), TimeUnit.MILLISECONDS)
        .thenRun(() -> replyTo.tell(answer));
  }

  private static JobFailedException failure(JobFailedException.Reason reason, String why) {
    return new JobFailedException(reason, why, null);
  }
}
