package dev.troupe.actors.internal.scheduler;

import dev.troupe.job.JobFailedException;
import java.time.Duration;
import java.util.function.Consumer;

/** Supplies a coordinator with remote workers. */
public interface WorkerProvider extends AutoCloseable {
  /** How long a job waits when no node can take its tasks. */
  Duration workerWait();

  /**
   * Starts without blocking. {@code onNodes} then receives the full list of nodes whenever it
   * changes. A call of {@code onFailure} fails the jobs that are running.
   */
  void start(Consumer<RemoteNodes> onNodes, Consumer<JobFailedException> onFailure);

  /** May block, and may be called twice. */
  @Override
  void close();
}
