package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import dev.troupe.actors.internal.cluster.client.ConnectivityProbe;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.job.JobFailedException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An ActorSystem with remoting that is replaced by a new one whenever it terminates, until it is
 * closed. A new system is needed because Akka lets a system join a cluster only once, and never
 * lifts the quarantine of a system.
 */
public final class RestartingActorSystem implements AutoCloseable {
  private static final int MOST_FAILED_STARTS = 5;

  /** A system that terminates sooner than this counts as a failed start. */
  private static final Duration MIN_UPTIME = Duration.ofSeconds(2);

  private static final Logger LOG = LoggerFactory.getLogger(RestartingActorSystem.class);

  private final ClusterConfig clusterConfig;
  private final Behavior<Void> guardian;
  private final Runnable onSystemEnded;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private ActorSystem<Void> system;

  /** Starts the first ActorSystem, and throws if that fails. */
  public RestartingActorSystem(
      ClusterConfig clusterConfig, Behavior<Void> guardian, Runnable onSystemEnded) {
    this.clusterConfig = clusterConfig;
    this.guardian = guardian;
    this.onSystemEnded = onSystemEnded;
    system = clusterConfig.startSystem(guardian);
    DaemonThreads.run(this::keepRunning);
  }

  /**
   * Completes when this is closed, and completes exceptionally if the system cannot be kept
   * running.
   */
  public CompletableFuture<Void> ended() {
    return ended;
  }

  /** Terminates the system without restarting it. Does not wait for the termination. */
  public void fail(Throwable why) {
    ended.completeExceptionally(why);
    DaemonThreads.run(this::close);
  }

  @Override
  public void close() {
    ended.complete(null);
    ActorSystem<Void> last = current();
    last.terminate();
    Termination.await(last);
  }

  private synchronized ActorSystem<Void> current() {
    return system;
  }

  private void keepRunning() {
    try {
      for (int failures = 0; !ended.isDone(); ) {
        long began = System.nanoTime();
        Termination.await(current());
        failures = System.nanoTime() - began < MIN_UPTIME.toNanos() ? failures + 1 : 0;
        onSystemEnded.run();
        restart(failures);
      }
    } catch (Throwable thrown) {
      ended.completeExceptionally(thrown);
    }
  }

  private void restart(int failures) {
    if (BlockingWaits.anyWithin(Duration.ofSeconds(failures), ended)) {
      return;
    }
    try {
      if (failures > MOST_FAILED_STARTS) {
        throw ConnectivityProbe.noWorkersFailure(
            "the network layer keeps ending as soon as it starts");
      }
      synchronized (this) {
        if (!ended.isDone()) {
          system = clusterConfig.startSystem(guardian);
        }
      }
    } catch (JobFailedException e) {
      if (failures >= MOST_FAILED_STARTS) {
        throw e;
      }
      LOG.warn("could not start again, and will retry: {}", e.getMessage());
    }
  }
}
