package dev.troupe.actors.internal.scheduler;

import dev.troupe.job.JobFailedException;
import java.time.Duration;
import java.util.function.Consumer;

/** Where a coordinator's remote workers come from. */
public interface WorkerProvider extends AutoCloseable {
  /** How long a job waits when no node can take its tasks. */
  Duration patience();

  /**
   * Returns at once, and from then on reports all the nodes whenever they change. A failure ends
   * the jobs that are under way.
   */
  void start(Consumer<RemoteNodes> onNodes, Consumer<JobFailedException> onFailure);

  /** May block, and may be called twice. */
  @Override
  void close();
}
