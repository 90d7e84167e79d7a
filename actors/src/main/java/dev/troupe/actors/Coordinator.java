package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Settings;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.CoordinatorProxy;
import dev.troupe.actors.internal.Environment;
import dev.troupe.actors.internal.cluster.ClusterClient;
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
    Choices choices = Choices.of(settings);
    return Behaviors.setup(
        context ->
            CoordinatorProxy.create(
                Environment.REAL,
                choices.workers(),
                choices.cluster().isEmpty()
                    ? Optional.empty()
                    : Optional.of(new ClusterClient(choices, true))));
  }
}
