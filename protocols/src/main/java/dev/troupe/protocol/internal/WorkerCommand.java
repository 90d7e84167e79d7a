package dev.troupe.protocol.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.job.internal.task.Task;

/**
 * What a worker is told. It keeps the tasks of different owners apart, even if they name one job: a
 * client that reconnects has a new session, which the end of its old one must not touch.
 */
public sealed interface WorkerCommand permits WorkerCommand.Run, StopTasks, WorkerCommand.Resume {
  /** Answered by one {@link TaskEvent}, unless it is stopped first. */
  record Run(TaskLease lease, Task<?> task, TaskBlocks blocks, ActorRef<TaskEvent> owner)
      implements WorkerCommand {}

  /** A worker sends this to itself to go on computing, after the other messages in its mailbox. */
  record Resume() implements WorkerCommand {}
}
