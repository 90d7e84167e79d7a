package dev.troupe.actors;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Settings;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.CoordinatorActor;
import dev.troupe.actors.internal.Worker;
import dev.troupe.actors.internal.cluster.Client;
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
   * A coordinator whose jobs run in this JVM, or on the cluster that the settings name. It joins a
   * cluster through a system of its own, so yours needs no configuration and is never ended. If no
   * node answers, the waiting jobs fail, and it keeps trying for later ones.
   */
  public static Behavior<Command> create(Settings settings) {
    Choices choices = Choices.of(settings);
    return Behaviors.setup(
        context ->
            CoordinatorActor.create(
                    Worker.create(),
                    choices.workers(),
                    choices.cluster().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Client(choices, true)))
                .narrow());
  }
}
