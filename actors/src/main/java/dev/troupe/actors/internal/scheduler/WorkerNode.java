package dev.troupe.actors.internal.scheduler;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;

/**
 * The workers of one JVM, as the scheduler reaches them. All calls travel along one path, so each
 * worker hears them in the order in which they were made.
 */
public interface WorkerNode {
  /** HOST:PORT, or "local" for the coordinator's own JVM. */
  String address();

  int workers();

  /** The bytes that the node has for graphs. */
  long memory();

  void run(int worker, WorkerCommand.Run run);

  /** Stops a job's tasks on all workers. The node keeps the job's blocks. */
  void stop(StopTasks stop);

  /** Frees the node's copy of a block that the job no longer needs. */
  void release(JobId job, BlockId<?> block);

  /** Stops a job's tasks, and frees all that the node holds for it. */
  void drop(StopTasks stop);
}
