package dev.troupe.protocol.internal.wire;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;

/**
 * What a link and its session tell each other. A letter may be of any size: it travels as a parcel.
 */
public sealed interface SessionMessage {
  record Assign(int worker, TaskLease lease, Task<?> task) implements SessionMessage {}

  /** The node lacks a block that the task of this lease needs. */
  record Fetch(TaskLease lease, BlockId<?> id) implements SessionMessage {}

  record Deliver(BlockId<?> id, Object value) implements SessionMessage {}

  /** Answers a {@link Fetch} whose lease has ended. Another task may still ask for the block. */
  record Withdraw(TaskLease lease, BlockId<?> id) implements SessionMessage {}

  record Report(TaskEvent event) implements SessionMessage {}

  /** No further task of the job will need this block. */
  record Release(JobId job, BlockId<?> id) implements SessionMessage {}

  /** Ends the job's tasks of this epoch and all earlier ones. */
  record Stop(JobId job, int epoch) implements SessionMessage {}

  /** The job has ended, or this node sits it out. */
  record Drop(JobId job) implements SessionMessage {}
}
