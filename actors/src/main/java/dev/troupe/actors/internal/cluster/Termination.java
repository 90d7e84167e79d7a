package dev.troupe.actors.internal.cluster;

import akka.actor.CoordinatedShutdown;
import akka.actor.typed.ActorSystem;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Waits for an ActorSystem to terminate. Akka's remoting now and then never finishes closing a TLS
 * connection, so the wait ends when the shutdown has had all the time that its phases are allowed.
 */
final class Termination {
  private static final Duration POLL_INTERVAL = Duration.ofSeconds(1);
  private static final Logger LOG = LoggerFactory.getLogger(Termination.class);

  private Termination() {}

  /** Waits for as long as the system runs, and returns whether its shutdown then ended in time. */
  static boolean await(ActorSystem<?> system) {
    CompletableFuture<Boolean> terminated =
        system.getWhenTerminated().toCompletableFuture().handle((done, failure) -> true);
    CoordinatedShutdown shutdown = CoordinatedShutdown.get(system);
    while (shutdown.getShutdownReason().isEmpty()) {
      if (endsWithin(terminated, POLL_INTERVAL)) {
        return true;
      }
    }
    Duration limit = Duration.ofMillis(shutdown.totalTimeout().toMillis());
    boolean ended = endsWithin(terminated, limit);
    if (!ended) {
      LOG.warn("the network layer did not stop within {} s, and is left behind", limit.toSeconds());
    }
    return ended;
  }

  private static boolean endsWithin(CompletableFuture<Boolean> terminated, Duration limit) {
    return terminated
        .copy()
        .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
        .join();
  }
}
