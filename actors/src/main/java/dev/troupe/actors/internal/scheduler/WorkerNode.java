package dev.troupe.actors.internal.scheduler;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;

/**
 * The scheduler's interface to the workers of one JVM, local or remote. Each worker receives the
 * commands in the order in which the methods were called.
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
