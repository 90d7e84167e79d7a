package dev.troupe.protocol.internal.wire;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;

/**
 * The messages between a client's link and its session on a node. They may be of any size, because
 * each is sent as a {@link ChunkedMessage}.
 */
public sealed interface SessionMessage {

  /** The client gives a task to one of the node's workers. */
  record Assign(int worker, TaskLease lease, Task<?> task) implements SessionMessage {}

  /** The node lacks a block that the task of this lease needs. */
  record Fetch(TaskLease lease, BlockId<?> id) implements SessionMessage {}

  /** The client answers a {@link Fetch} with the block. */
  record Deliver(BlockId<?> id, Object value) implements SessionMessage {}

  /** Answers a {@link Fetch} whose lease has ended. Another task may still ask for the block. */
  record Withdraw(TaskLease lease, BlockId<?> id) implements SessionMessage {}

  /** The node reports how a task ended. */
  record Report(TaskEvent event) implements SessionMessage {}

  /** No further task of the job will need this block. */
  record Release(JobId job, BlockId<?> id) implements SessionMessage {}

  /** Ends the job's tasks of this epoch and all earlier ones. */
  record Stop(JobId job, int epoch) implements SessionMessage {}

  /**
   * Stops the job's tasks and frees its blocks, because the job has ended or no longer uses this
   * node.
   */
  record Drop(JobId job) implements SessionMessage {}
}
