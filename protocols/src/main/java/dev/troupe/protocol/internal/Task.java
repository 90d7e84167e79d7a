package dev.troupe.protocol.internal;

import java.util.List;
import java.util.Optional;

/**
 * One piece of a job, for one worker. A task that is sent to a node is an immutable record. It may
 * be run more than once, and only one outcome counts.
 */
public interface Task<R> {

  /** The blocks that the worker must have before it can start. */
  default List<BlockId<?>> requiredBlocks() {
    return List.of();
  }

  /** The part of a partitioned graph that this task works on, if it does. */
  default Optional<PartitionAffinity> affinity() {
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
