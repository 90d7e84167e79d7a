package dev.troupe.protocol.internal;

import java.util.List;
import java.util.Optional;

/**
 * One piece of a job, for one worker. Unless it is a {@link LocalTask} it is an immutable record
 * that may be sent to another node, and may be run more than once; only one outcome counts.
 */
public interface Task<R> {
  /** Prepares the work on the worker's thread. */
  Execution<R> start(Workspace workspace);

  /** The blocks that {@link Workspace#block} must be able to give. */
  default List<BlockId<?>> requiredBlocks() {
    return List.of();
  }

  /** The part of a partitioned graph that this task works on, if it does. */
  default Optional<PartitionAffinity> affinity() {
    return Optional.empty();
  }

  /** Tasks that do this one's work between them, for when a worker would else be idle. */
  default List<Task<R>> split() {
    return List.of(this);
  }

  /** What to run in place of this task after it has thrown. */
  default Task<R> retry() {
    return this;
  }
}
