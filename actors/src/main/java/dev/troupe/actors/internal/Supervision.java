package dev.troupe.actors.internal;

import akka.actor.typed.Behavior;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.Behaviors;
import java.time.Duration;

/**
 * What happens when one of the runtime's actors fails. A task that throws does not fail its worker:
 * the scheduler tries that task again. A whole node that fails is taken out of its cluster by
 * {@code FailedNodeDowning}, and the scheduler hands its tasks to the other nodes.
 */
public final class Supervision {
  private Supervision() {}

  /** A worker hands back all its tasks, and is restarted. */
  public static <T> Behavior<T> ofWorker(Behavior<T> worker) {
    return Behaviors.supervise(worker).onFailure(SupervisorStrategy.restart());
  }

  /**
   * A coordinator fails its jobs, and is restarted with new workers. No submission is lost
   * meanwhile.
   */
  public static <T> Behavior<T> ofCoordinator(Behavior<T> coordinator) {
    return Behaviors.supervise(coordinator)
        .onFailure(SupervisorStrategy.restart().withStashCapacity(Integer.MAX_VALUE));
  }

  /**
   * A node's acceptor closes its sessions, and is restarted with new workers, unless it keeps
   * failing.
   */
  public static <T> Behavior<T> ofSessionAcceptor(Behavior<T> acceptor) {
    return Behaviors.supervise(acceptor)
        .onFailure(SupervisorStrategy.restart().withLimit(10, Duration.ofMinutes(1)));
  }
}
