package dev.troupe.protocol.internal.wire;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;

/**
 * What a link and its session tell each other. A letter may be of any size: it travels as a parcel.
 */
public sealed interface Letter {
  record Assign(int worker, Lease lease, Task<?> task) implements Letter {}

  /** The node lacks a block that the task of this lease needs. */
  record Fetch(Lease lease, BlockId<?> id) implements Letter {}

  record Deliver(BlockId<?> id, Object value) implements Letter {}

  /** Answers a {@link Fetch} whose lease has ended. Another task may still ask for the block. */
  record Withdraw(Lease lease, BlockId<?> id) implements Letter {}

  record Report(TaskEvent event) implements Letter {}

  /** No further task of the job will need this block. */
  record Release(JobId job, BlockId<?> id) implements Letter {}

  /** Ends the job's tasks of this epoch and all earlier ones. */
  record Stop(JobId job, int epoch) implements Letter {}

  /** The job has ended, or this node sits it out. */
  record Drop(JobId job) implements Letter {}
}
