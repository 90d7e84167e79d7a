package dev.troupe.actors.internal;

import dev.troupe.job.JobFailedException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Where a coordinator's remote workers come from. */
public interface Agency extends AutoCloseable {
  /** How long a job waits when no worker is left. */
  Duration patience();

  /** Returns at once, and from then on reports all the workers whenever they change. */
  void start(Consumer<List<Crew.Hand>> onWorkers, Consumer<JobFailedException> onFailure);

  /** May block, and may be called twice. */
  @Override
  void close();
}
