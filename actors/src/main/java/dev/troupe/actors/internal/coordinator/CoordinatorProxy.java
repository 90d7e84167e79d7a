package dev.troupe.actors.internal.coordinator;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.WorkerProvider;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.protocol.Command;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The actor that a program spawns and talks to. It runs on whichever dispatcher the program chose,
 * so it only forwards, to a {@link CoordinatorActor} on Troupe's own threads. It owns the
 * connection to the cluster, so that the connection survives a restart of the coordinator.
 */
public final class CoordinatorProxy {
  private CoordinatorProxy() {}

  public static Behavior<Command> create(
      RuntimeEnvironment environment, DefaultSettings settings, Optional<WorkerProvider> provider) {
    return Behaviors.setup(
        context -> {
          AtomicReference<RemoteNodes> latest = new AtomicReference<>(RemoteNodes.NONE);
          Optional<CoordinatorActor.ClusterView> cluster =
              provider.map(
                  nodes -> new CoordinatorActor.ClusterView(latest::get, nodes.workerWait()));
          ActorRef<CoordinatorActor.Message> coordinator =
              context.spawn(
                  CoordinatorActor.create(environment, settings, cluster), "jobs", Dispatchers.JOB);
          context.watch(coordinator);
          provider.ifPresent(
              nodes ->
                  nodes.start(
                      now -> {
                        latest.set(now);
                        coordinator.tell(new CoordinatorActor.NodesChanged());
                      },
                      why -> coordinator.tell(new CoordinatorActor.ClusterFailed(why))));
          return Behaviors.receive(Command.class)
              .onAnyMessage(
                  command -> {
                    coordinator.tell(new CoordinatorActor.Request(command));
                    return Behaviors.same();
                  })
              .onSignal(
                  PostStop.class,
                  unused -> {
                    provider.ifPresent(nodes -> DaemonThreads.run(nodes::close));
                    return Behaviors.same();
                  })
              .build();
        });
  }
}
