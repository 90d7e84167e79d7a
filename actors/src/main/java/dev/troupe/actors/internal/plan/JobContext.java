package dev.troupe.actors.internal.plan;

import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the runtime does for a plan. */
public interface JobContext {
  /** How many workers there are to keep busy; at least 1. */
  int workers();

  /** Whether all workers are in this JVM. */
  boolean sharesMemory();

  /**
   * Has a task run. The fold gets its result exactly once, and those of the tasks that it leaves. A
   * fold may issue tasks too.
   */
  <T> void submit(Task<T> task, Consumer<T> onResult);

  /**
   * Drops every task that is waiting or under way, and stops the workers by message. The blocks
   * stay published.
   */
  void stopTasks();

  /**
   * Hands results to the submitter's code, in order and on a thread of its own, until the job ends.
   * Tasks wait while that lags.
   */
  <T> void deliver(Stream<T> results, Consumer<T> sink);

  /** Makes an immutable value available to this job's tasks. */
  <T> BlockId<T> publish(T value);

  /**
   * Makes a value available that nodes may keep for later jobs. The key must differ whenever the
   * value does, which {@link PhasedPlan#contentKey} sees to.
   */
  <T> BlockId<T> publish(String contentKey, T value);

  /**
   * Like {@link #publish(String, Object)}, for one part of a graph that may be too large to hold
   * whole. Only tasks with a home may need it. It is loaded whenever it is needed and in no cache.
   */
  <T> BlockId<T> publishPart(String contentKey, long bytes, Supplier<T> load);

  /** Frees a block that no task needs any more. */
  void release(BlockId<?> id);

  void progress(String phase, long done, long total);

  /** Tells the submitter what would make this job faster. */
  void advise(String advice);
}
