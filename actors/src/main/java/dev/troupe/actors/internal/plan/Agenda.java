package dev.troupe.actors.internal.plan;

import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import java.util.function.Consumer;

/** What the runtime does for a plan. */
public interface Agenda {
  /** How many workers there are to keep busy; at least 1. */
  int workers();

  /** Whether all workers are in this JVM. */
  boolean sharesMemory();

  /**
   * Has a task run. The fold gets its result exactly once, and those of the tasks that it leaves. A
   * fold may issue tasks too.
   */
  <T> void issue(Task<T> task, Consumer<T> fold);

  /** Makes an immutable value available to this job's tasks. */
  <T> BlockId<T> publish(T value);

  void progress(String phase, long done, long total);

  /** Tells the submitter what would make this job faster. */
  void advise(String advice);
}
