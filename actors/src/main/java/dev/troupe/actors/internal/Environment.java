package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import dev.troupe.actors.internal.plan.Agenda;
import dev.troupe.actors.internal.plan.Plan;
import dev.troupe.actors.internal.plan.Plans;
import dev.troupe.actors.internal.plan.TaskSizes;
import dev.troupe.internal.Background;
import dev.troupe.internal.Slice;
import dev.troupe.job.Job;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;

/**
 * What the runtime's actors take from outside themselves. The defaults are the real ones. A
 * simulation replaces the clock, the threads and the network here, and runs the same actors.
 */
public interface Environment {
  Environment REAL = new Environment() {};

  /** How long a worker computes before it reads its mailbox. */
  Duration SLICE = Duration.ofMillis(20);

  default Slice newSlice() {
    return Slice.of(SLICE);
  }

  default Behavior<WorkerCommand> worker() {
    return Worker.create(this);
  }

  default <R> Plan<R> plan(Job<R> job, Agenda agenda) {
    return Plans.of(job, agenda, TaskSizes.STANDARD);
  }

  /** The one thread on which a job calls its submitter's code. */
  default ExecutorService newSinkThread() {
    return Executors.newSingleThreadExecutor(Background::thread);
  }

  /** Sends a message to another JVM. It may be lost, and may arrive twice. */
  default <T extends Wire> void send(ActorRef<T> to, T message) {
    to.tell(message);
  }

  /** Hears of an actor's leases, blocks or sessions, so that a test can look for leaks. */
  default void track(String what, IntSupplier count) {}
}
