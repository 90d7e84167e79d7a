package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Settings;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.client.ClusterClient;
import dev.troupe.actors.internal.coordinator.CoordinatorProxy;
import dev.troupe.protocol.Command;
import java.util.Optional;

/**
 * Troupe as an actor in your own ActorSystem. Its workers are its children, on threads of their
 * own. Stopping it cancels its jobs.
 *
 * <pre>{@code
 * ActorRef<Command> graphs = context.spawn(Coordinator.create(Settings.defaults()), "graphs");
 * graphs.tell(new Submit<>(BreadthFirst.from(graph, "Alder"), replyTo));
 * }</pre>
 */
public final class Coordinator {
  private Coordinator() {}

  /**
   * A coordinator whose jobs run in this JVM, or on the cluster that the settings name. It reaches
   * a cluster through a system of its own, so yours needs no configuration and is never ended. If
   * no node answers, the waiting jobs fail, and it keeps trying for later ones.
   */
  public static Behavior<Command> create(Settings settings) {
    DefaultSettings values = DefaultSettings.of(settings);
    return Behaviors.setup(
        context ->
            CoordinatorProxy.create(
                RuntimeEnvironment.REAL,
                values,
                values.cluster().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new ClusterClient(values, true))));
  }
}
