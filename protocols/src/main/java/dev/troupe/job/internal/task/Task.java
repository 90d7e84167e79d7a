package dev.troupe.job.internal.task;

import dev.troupe.internal.slicing.Coroutine;
import java.util.List;
import java.util.Optional;

/**
 * One piece of a job, for one worker. It may be run more than once, and only one result counts.
 *
 * <p>A task that may be sent to a node is an immutable record. Its components, its result and the
 * contents of its blocks may cross the network, and so may the classes that it names in {@link
 * AlsoSends}.
 */
public interface Task<R> {
  /** The {@link #steps} of work that may take any time. */
  long UNBOUNDED = Long.MAX_VALUE;

  /**
   * Does the work. This is ordinary code that calls {@link Coroutine#checkpoint} in its long loops,
   * where the worker may suspend it or end it.
   */
  R run(Workspace workspace);

  /**
   * About the most steps, of one arc each, that {@link #run} may take. A worker runs a task of few
   * steps to its end, and saves the cost of making it suspendable.
   */
  default long steps() {
    return UNBOUNDED;
  }

  /** Whether {@link #run} calls code that a user wrote, which need not ever reach a checkpoint. */
  default boolean runsUserCode() {
    return false;
  }

  /** The blocks that the worker must have before it can start. */
  default List<BlockId<?>> requiredBlocks() {
    return List.of();
  }

  /** The part of a partitioned graph that this task works on, if it does. */
  default Optional<PartitionAffinity> affinity() {
    return Optional.empty();
  }

  /** The task that does what this one has left undone when it gave this result, if anything. */
  default Optional<Task<R>> remainder(R result) {
    return Optional.empty();
  }

  /**
   * Smaller tasks that together do the work of this one, for when a worker would otherwise be idle.
   */
  default List<Task<R>> split() {
    return List.of(this);
  }

  /** What to run in place of this task after it has thrown. */
  default Task<R> retry() {
    return this;
  }
}
