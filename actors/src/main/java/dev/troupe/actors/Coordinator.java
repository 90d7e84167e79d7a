package dev.troupe.actors;

import akka.actor.typed.Behavior;
import dev.troupe.Settings;
import dev.troupe.actors.internal.CoordinatorActor;
import dev.troupe.actors.internal.Worker;
import dev.troupe.protocol.Command;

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

  /** A coordinator with workers in this JVM. */
  public static Behavior<Command> create(Settings settings) {
    return CoordinatorActor.create(Worker.create(), settings.workers()).narrow();
  }
}
