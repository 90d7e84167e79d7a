package dev.troupe.actors.internal.scheduler;

import dev.troupe.internal.Heap;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.List;
import java.util.function.Consumer;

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

  /** The size of the node's heap. */
  default long heapBytes() {
    return Heap.maxBytes();
  }

  /**
   * A remote node starts the task only if it has room for the claim, which is that of the whole
   * job.
   */
  void run(int worker, WorkerCommand.Run run, MemoryClaim claim);

  /** Stops a job's tasks on all workers. The node keeps the job's blocks. */
  void stop(StopTasks stop);

  /** Frees the node's copy of a block that the job no longer needs. */
  void release(JobId job, BlockId<?> block);

  /** Stops a job's tasks, and frees all that the node holds for it. */
  void drop(StopTasks stop);

  /**
   * Tells a remote node what jobs are running, whether or not they have tasks there. {@code cancel}
   * is called on any thread if an operator cancels one of them at that node.
   */
  default void announce(List<JobReport> jobs, Consumer<JobId> cancel) {}

  /** Tells a remote node in words how an announced job has ended. */
  default void announceEnd(JobId job, String outcome) {}
}
