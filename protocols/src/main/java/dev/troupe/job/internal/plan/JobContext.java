package dev.troupe.job.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.internal.MessageText;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the runtime does for a plan. */
public interface JobContext {
  /** How many workers there are to keep busy; at least 1. */
  int workers();

  /** Whether all workers are in this JVM. */
  boolean sharesMemory();

  /**
   * The bytes that the job's nodes have for graphs. A single JVM counts as one node without a
   * limit.
   */
  LongSummaryStatistics nodeMemory();

  /**
   * Hands a task to the scheduler. {@code onResult} gets its result exactly once, and also the
   * results of its follow-up tasks. It runs on the coordinator's thread, and may submit tasks too.
   */
  <T> void submit(Task<T> task, Consumer<T> onResult);

  /**
   * Drops every task that is waiting or under way, and stops the workers by message. The blocks
   * stay published.
   */
  void stopTasks();

  /**
   * Hands results to the submitter's code, in order and on a thread of its own, until the job ends.
   * While that code lags behind, no more of the job's tasks start.
   */
  <T> void deliver(Stream<T> results, Consumer<T> sink);

  /** Makes an immutable value available to this job's tasks. */
  <T> BlockId<T> publish(T value);

  /**
   * Like {@link #publish}, for a form of the graph that nodes may keep for later jobs. Its arrays
   * must never change, not even after its release.
   */
  <T> BlockId<T> publishGraph(T value);

  /**
   * Like {@link #publishGraph}, for one range of a graph that may be too large to hold whole. Only
   * tasks with a partition affinity may require it. It is loaded whenever it is needed and no cache
   * has it.
   */
  BlockId<RangeBlock> publishRange(RangeRows rows);

  /**
   * Makes a vertex function or a vertex program available to this job's tasks. A node gets only its
   * settings, and makes an instance of its own class of that name.
   *
   * @throws BadInputException if the job runs on a cluster, and the code cannot be sent in that way
   */
  <T> BlockId<T> publishCode(T code);

  /** Frees a block that no task needs any more. */
  void release(BlockId<?> id);

  /**
   * Raises the job's estimate of its memory, for a plan that learns its need only as it goes. If
   * the budget has no room for that beside the other jobs, this throws. The job then frees all that
   * it holds, waits for room and begins a new plan, so only a job without a sink may call this.
   */
  void requireMemory(MemoryNeed need);

  void progress(String phase, long done, long total);

  /** Tells the submitter what would make this job faster. */
  void advise(String advice);

  /**
   * Gives advice if work of so many steps, of about one arc each, will take the workers minutes.
   */
  default void adviseIfLong(long steps, String work, String remedy) {
    long minutes = steps / TaskSizes.STEPS_PER_MINUTE / workers();
    if (minutes >= 2) {
      advise(work + " may take some " + MessageText.count(minutes, "minute") + "; " + remedy);
    }
  }

  /** Runs one task, and gives its result, or that of its last follow-up task. */
  default <T> Phase<T> run(Task<T> task) {
    AtomicReference<T> result = new AtomicReference<>();
    submit(task, result::set);
    return Phase.afterTasks(() -> requireNonNull(result.get()));
  }

  /** Has a local worker run ordinary code with checkpoints. The code must be safe to run twice. */
  default <T> Phase<T> compute(Supplier<T> work) {
    return compute(Task.UNBOUNDED, work);
  }

  /** Like {@link #compute(Supplier)}, for work that takes at most so many {@link Task#steps}. */
  default <T> Phase<T> compute(long steps, Supplier<T> work) {
    return run(LocalTask.of(steps, workspace -> work.get()));
  }

  /**
   * Runs a task for each batch, and reports progress by the cost of the batches that have ended.
   */
  default <T> Phase<?> runBatches(
      String phase,
      List<Batches.Batch> batches,
      Function<Batches.Batch, Task<T>> task,
      Consumer<T> onResult) {
    return runEachBatch(phase, batches, task, (batch, result) -> onResult.accept(result));
  }

  /**
   * Runs a task for each batch, and passes each result to {@code onResult} together with its batch.
   * Progress is reported by the cost of the batches that have ended.
   */
  default <T> Phase<?> runEachBatch(
      String phase,
      List<Batches.Batch> batches,
      Function<Batches.Batch, Task<T>> task,
      BiConsumer<Batches.Batch, T> onResult) {
    long total = Batches.total(batches);
    AtomicLong done = new AtomicLong();
    progress(phase, 0, total);
    for (Batches.Batch batch : batches) {
      submit(
          task.apply(batch),
          result -> {
            onResult.accept(batch, result);
            progress(phase, done.addAndGet(batch.cost()), total);
          });
    }
    return Phase.afterTasks();
  }
}
