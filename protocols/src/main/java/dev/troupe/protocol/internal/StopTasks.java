package dev.troupe.protocol.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.JobId;

/**
 * Tells a worker to drop a job's tasks and scratch memory of this epoch or an earlier one. The
 * worker reads it between two time slices, and does not answer. A cancel, a timeout and a first
 * match all stop their tasks with this message.
 */
public record StopTasks(JobId job, int epoch, ActorRef<TaskEvent> owner) implements WorkerCommand {}
