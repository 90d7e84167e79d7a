package dev.troupe.actors.internal.task;

import dev.troupe.protocol.internal.BlockId;
import java.util.function.Supplier;

/** What a worker offers the task that it is running. */
public interface Workspace {
  <T> T block(BlockId<T> id);

  /**
   * Working memory that this worker keeps from one task of the job to the next, until one throws.
   */
  <T> T scratch(Class<T> kind, Supplier<T> make);
}
