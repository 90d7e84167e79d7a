package dev.troupe.protocol.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.JobId;

/** What a worker is told. */
public sealed interface WorkerCommand {
  /** Answered by one {@link TaskEvent}, which also asks for the job's next task. */
  record Run(Lease lease, Task<?> task, Blocks blocks, ActorRef<TaskEvent> replyTo)
      implements WorkerCommand {}

  /** Drops the job's tasks and working memory, without an answer. */
  record Stop(JobId job) implements WorkerCommand {}

  /** No further task will need a block. Only remote workers, which hold copies, are told. */
  record Forget(JobId job, BlockId<?> id) implements WorkerCommand {}

  /** A worker's note to itself, which waits behind its other mail. */
  record Resume() implements WorkerCommand {}
}
