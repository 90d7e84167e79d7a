package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.actors.internal.worker.WorkerActor;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntSupplier;

/**
 * The external dependencies of the runtime's actors. The default methods are the production
 * implementations. The simulation test overrides them to replace the clock, the threads and the
 * network, and runs the same actors.
 */
public interface RuntimeEnvironment {
  RuntimeEnvironment REAL = new RuntimeEnvironment() {};

  default TimeSlice newSlice(Duration length) {
    return TimeSlice.of(length);
  }

  default Behavior<WorkerCommand> worker() {
    return WorkerActor.create(this);
  }

  default TaskSizes taskSizes() {
    return TaskSizes.STANDARD;
  }

  /**
   * The size of the chunks in which a node fetches a block from another. It is a multiple of eight.
   */
  default int peerChunkBytes() {
    return ReliableChannel.CHUNK_BYTES;
  }

  /** Creates the single thread on which a job passes results to its submitter's callback. */
  default ExecutorService newSinkThread() {
    return Executors.newSingleThreadExecutor(DaemonThreads::thread);
  }

  /** Sends a message to another JVM. It may be lost, and may arrive twice. */
  default <T extends WireMessage> void send(ActorRef<T> to, T message) {
    to.tell(message);
  }

  /**
   * Registers a count of the leases, blocks or sessions that an actor holds, so that a test can
   * check for leaks.
   */
  default void track(String what, IntSupplier count) {}
}
