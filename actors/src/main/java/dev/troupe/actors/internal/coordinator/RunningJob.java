package dev.troupe.actors.internal.coordinator;

import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.scheduler.JobSchedule;
import dev.troupe.actors.internal.scheduler.Scheduler;
import dev.troupe.actors.internal.scheduler.WaitingTasks;
import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.Progress;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.Submit;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.TaskEvent;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
  /** The job needs more memory than the others leave, so it must wait and then begin again. */
  private static final class OutgrownException extends RuntimeException {}

  private static final String WAITING_FOR_MEMORY = "waiting for memory";

  private final Submit<R> submit;
  private final PlannedJob<R> job;
  private final Admission admission;
  private final RuntimeEnvironment environment;
  private final Scheduler scheduler;
  private final JobSchedule schedule;
  private final ResultSink sink;
  private final ProgressTracker progressTracker;
  private @Nullable Plan<R> plan;

  /** The plan's result, which waits until the sink has taken all that the last round delivered. */
  private Optional<R> result = Optional.empty();

  private Optional<JobFailedException> blockedBy = Optional.empty();
  private MemoryNeed need;
  private boolean isWaiting;

  RunningJob(
      Submit<R> submit,
      RuntimeEnvironment environment,
      Scheduler scheduler,
      Admission admission,
      BiConsumer<JobId, Optional<Throwable>> onDelivered) {
    this.submit = submit;
    job = PlannedJob.of(submit.job());
    need = job.memory().andRanges();
    this.admission = admission;
    this.environment = environment;
    this.scheduler = scheduler;
    schedule = scheduler.newJob(need);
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

  MemoryNeed need() {
    return need;
  }

  /** The job as an operator sees it. */
  JobReport report() {
    Progress now = progressTracker.latest();
    return new JobReport(
        schedule.id(),
        job.kind(),
        isWaiting ? WAITING_FOR_MEMORY : now.phase(),
        now.done(),
        now.total(),
        progressTracker.elapsed().toMillis());
  }

  /**
   * Whether the job has no task under way, and its sink has been within one call since this was
   * last asked.
   */
  boolean checkStalled() {
    return sink.checkStalled() && !schedule.hasOpenLeases();
  }

  /**
   * Runs the rounds that are due and hands out their tasks, and returns the job's answer if it has
   * finished.
   */
  Optional<Answer<R>> advance() {
    try {
      if (admission.mayRun(schedule.id())) {
        return runRounds();
      }
    } catch (OutgrownException outgrown) {
      plan = null;
      scheduler.end(schedule);
    }
    waitForMemory(() -> admission.whyWaiting(need));
    return Optional.empty();
  }

  private Optional<Answer<R>> runRounds() {
    if (plan == null) {
      stopWaiting();
      // A plan sizes its tasks by the number of workers, so it is made only once there are some.
      if (scheduler.workers(schedule) == 0) {
        blockedBy = Optional.of(scheduler.noNodeFailure(schedule));
        return Optional.empty();
      }
      if (scheduler.sharesMemory()) {
        admission.heapAdvice(need).ifPresent(this::advise);
      }
      plan = job.plan(this, environment.taskSizes());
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
    if (blockedBy.isEmpty() && !sink.isFull() && schedule.waitsForNodes()) {
      // Two jobs that each held one node while they waited for the other's would wait for ever.
      scheduler.evictFromNodes(schedule);
      waitForMemory(() -> "other jobs are using the nodes' memory");
    }
    return Optional.empty();
  }

  /** Takes in what a worker or a node has reported. */
  void accept(TaskEvent event) {
    if (event instanceof TaskEvent.Admitted || event instanceof TaskEvent.Completed) {
      stopWaiting();
    }
    scheduler.accept(schedule, event);
  }

  /**
   * Stops the job's tasks, and frees what it holds. The stage completes when no call of its sink is
   * under way.
   */
  CompletableFuture<Void> close() {
    plan = null;
    result = Optional.empty();
    scheduler.end(schedule);
    return sink.close();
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
  public LongSummaryStatistics nodeMemory() {
    return scheduler.nodeMemory(schedule);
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
  public <T> BlockId<T> publishGraph(T value) {
    return schedule.blocks().publishGraph(value);
  }

  @Override
  public BlockId<RangeBlock> publishRange(RangeRows rows) {
    return schedule.blocks().publishRange(rows);
  }

  @Override
  public <T> BlockId<T> publishCode(T code) {
    return schedule.blocks().publishCode(code);
  }

  @Override
  public void release(BlockId<?> id) {
    scheduler.release(schedule, id);
  }

  @Override
  public void requireMemory(MemoryNeed more) {
    if (!need.atLeast(more).equals(need)) {
      boolean hadAllWorkers = admission.fitsAllWorkers(need);
      need = need.atLeast(more);
      schedule.setNeed(need);
      if (!admission.grow(schedule.id(), need)) {
        throw new OutgrownException();
      }
      if (hadAllWorkers && scheduler.sharesMemory()) {
        admission.workerAdvice(need).ifPresent(this::advise);
      }
    }
  }

  @Override
  public void progress(String phase, long done, long total) {
    progressTracker.progress(phase, done, total);
  }

  @Override
  public void advise(String advice) {
    progressTracker.advise(advice);
  }

  private void waitForMemory(Supplier<String> why) {
    if (!isWaiting) {
      isWaiting = true;
      if (plan == null) {
        progress(WAITING_FOR_MEMORY, 0, 0);
      }
      advise("the job is waiting for another to end, because " + why.get());
    }
  }

  private void stopWaiting() {
    if (isWaiting) {
      isWaiting = false;
      progressTracker.withdrawAdvice();
    }
  }
}
