package dev.troupe.actors.internal.task;

import dev.troupe.protocol.internal.Task;

/** A task that uses its plan's own objects, and so runs only in the coordinator's JVM. */
public interface LocalTask<R> extends Task<R> {
  /** Prepares the work on the worker's thread. */
  Execution<R> start(Workspace workspace);
}
