package dev.troupe.protocol.internal.wire;

import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.TaskEvent;

/**
 * What a link and its session tell each other. A letter may be of any size: it travels as a parcel.
 */
public sealed interface Letter {
  record Assign(int worker, Lease lease, Task<?> task) implements Letter {}

  /** The node lacks a block that an assigned task needs. */
  record Fetch(BlockId<?> id) implements Letter {}

  record Deliver(BlockId<?> id, Object value) implements Letter {}

  record Undeliverable(BlockId<?> id, Fault fault) implements Letter {}

  record Report(TaskEvent event) implements Letter {}

  record Forget(JobId job, BlockId<?> id) implements Letter {}

  record Drop(JobId job) implements Letter {}
}
