package dev.troupe.actors.internal.coordinator;

import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.plan.JobContext;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.actors.internal.scheduler.JobSchedule;
import dev.troupe.actors.internal.scheduler.Scheduler;
import dev.troupe.actors.internal.scheduler.WaitingTasks;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's state for one job. It runs the rounds of the job's {@link Plan} one after
 * another, and serves as that plan's {@link JobContext}.
 */
final class RunningJob<R> implements JobContext {
  private final Submit<R> submit;
  private final RuntimeEnvironment environment;
  private final Scheduler scheduler;
  private final JobSchedule schedule;
  private final ResultSink sink;
  private final ProgressTracker progressTracker;
  private @Nullable Plan<R> plan;

  /** The plan's result, which waits until the sink has taken all that the last round delivered. */
  private Optional<R> result = Optional.empty();

  private Optional<JobFailedException> blockedBy = Optional.empty();
  private boolean waitsForMemory;

  RunningJob(
      Submit<R> submit,
      RuntimeEnvironment environment,
      Scheduler scheduler,
      BiConsumer<JobId, Optional<Throwable>> onDelivered) {
    this.submit = submit;
    this.environment = environment;
    this.scheduler = scheduler;
    schedule = scheduler.newJob();
    JobId id = schedule.id();
    sink = new ResultSink(environment::newSinkThread, failure -> onDelivered.accept(id, failure));
    progressTracker =
        new ProgressTracker(progress -> submit.progressTo().ifPresent(to -> to.tell(progress)));
  }

  Submit<R> submit() {
    return submit;
  }

  JobSchedule schedule() {
    return schedule;
  }

  ResultSink sink() {
    return sink;
  }

  /** The reason why no node can take the job's tasks at the moment, if there is one. */
  Optional<JobFailedException> blockedBy() {
    return blockedBy;
  }

  /** Whether the job can go on only when another has freed a node's memory. */
  boolean waitsForMemory() {
    return waitsForMemory;
  }

  /** Whether the job can go on only when the submitter's code has taken its results. */
  boolean waitsForSink() {
    return !sink.isEmpty() && !schedule.hasOpenLeases();
  }

  /**
   * Runs the rounds that are due and hands out their tasks, and returns the job's answer if it has
   * finished.
   */
  Optional<Answer<R>> advance() {
    if (plan == null) {
      // A plan sizes its tasks by the number of workers, so it is made only once there are some.
      if (scheduler.workers(schedule) == 0) {
        blockedBy = Optional.of(scheduler.noNodeFailure(schedule));
        return Optional.empty();
      }
      plan = environment.plan(submit.job(), this);
    }
    while (schedule.isIdle() && sink.isEmpty()) {
      if (result.isPresent()) {
        return Optional.of(
            new Answer.Succeeded<>(
                submit.id(), result.get(), schedule.usage().stats(progressTracker)));
      }
      result = plan.nextRound();
    }
    blockedBy = sink.isFull() ? Optional.empty() : scheduler.dispatch(schedule);
    boolean waited = waitsForMemory;
    waitsForMemory = blockedBy.isEmpty() && sink.isEmpty() && !schedule.hasOpenLeases();
    if (waitsForMemory && !waited) {
      advise("the nodes' memory holds the graphs of other jobs; waiting for one of them to end");
    }
    return Optional.empty();
  }

  /** Stops the job's tasks, and frees what it holds. */
  void close() {
    plan = null;
    result = Optional.empty();
    sink.close();
    scheduler.end(schedule);
  }

  @Override
  public int workers() {
    return Math.max(1, scheduler.workers(schedule));
  }

  @Override
  public boolean sharesMemory() {
    return scheduler.sharesMemory();
  }

  @Override
  public <T> void submit(Task<T> task, Consumer<T> onResult) {
    schedule.waitingTasks().add(new WaitingTasks.Entry<>(task, onResult, 0, 0), false);
  }

  @Override
  public void stopTasks() {
    scheduler.stopTasks(schedule);
  }

  @Override
  public <T> void deliver(Stream<T> results, Consumer<T> consumer) {
    sink.add(results, consumer);
  }

  @Override
  public <T> BlockId<T> publish(T value) {
    return schedule.blocks().publish(value);
  }

  @Override
  public <T> BlockId<T> publish(String contentKey, T value) {
    return schedule.blocks().publish(contentKey, value);
  }

  @Override
  public <T> BlockId<T> publishPart(String contentKey, long bytes, Supplier<T> load) {
    return schedule.blocks().publishPart(contentKey, bytes, load);
  }

  @Override
  public void release(BlockId<?> id) {
    scheduler.release(schedule, id);
  }

  @Override
  public void progress(String phase, long done, long total) {
    progressTracker.progress(phase, done, total);
  }

  @Override
  public void advise(String advice) {
    progressTracker.advise(advice);
  }
}
