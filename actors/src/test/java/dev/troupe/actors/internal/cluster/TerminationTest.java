package dev.troupe.actors.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.Behaviors;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TerminationTest {
  @Test
  void aShutdownThatNeverEndsIsWaitedForOnlyUntilItsTimeout() {
    CompletableFuture<Void> released = new CompletableFuture<>();
    ActorSystem<Void> system = start(released, "200ms");

    system.terminate();

    assertThat(Termination.await(system)).isFalse();
    released.complete(null);
    assertThat(system.getWhenTerminated()).succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void aShutdownThatEndsIsWaitedFor() {
    ActorSystem<Void> system = start(CompletableFuture.completedFuture(null), "1m");

    system.terminate();

    assertThat(Termination.await(system)).isTrue();
    assertThat(system.getWhenTerminated()).isCompleted();
  }

  /** A system whose termination ends only once it is released. */
  private static ActorSystem<Void> start(CompletableFuture<Void> released, String timeout) {
    ActorSystem<Void> system =
        ActorSystem.create(
            Behaviors.empty(),
            "stuck",
            ConfigFactory.parseString(
                "akka.coordinated-shutdown.phases.actor-system-terminate.timeout = " + timeout));
    system.classicSystem().registerOnTermination((Runnable) released::join);
    return system;
  }
}
