package dev.troupe.protocol.internal;

import java.util.List;

/**
 * One piece of a job, for one worker. Unless it is a {@link LocalTask} it is an immutable record
 * that may be sent to another node, and may be run more than once; only one outcome counts.
 */
public interface Task<R> {
  /** Prepares the work on the worker's thread. */
  Execution<R> start(Workspace workspace);

  /** The blocks that {@link Workspace#block} must be able to give. */
  default List<BlockId<?>> needs() {
    return List.of();
  }

  /** What to run in place of this task after it has thrown. */
  default Task<R> retry() {
    return this;
  }
}
