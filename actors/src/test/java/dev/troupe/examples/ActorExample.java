package dev.troupe.examples;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.Settings;
import dev.troupe.actors.Coordinator;
import dev.troupe.bfs.BfsTree;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.job.BreadthFirst;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.Submit;
import java.io.IOException;
import java.nio.file.Path;

/** Searches a graph from within an actor. */
public final class ActorExample {
  private ActorExample() {}

  static Behavior<Answer<BfsTree>> explorer(Graph graph) {
    return Behaviors.setup(
        context -> {
          ActorRef<Command> graphs =
              context.spawn(Coordinator.create(Settings.defaults()), "graphs");
          graphs.tell(new Submit<>(BreadthFirst.from(graph, "Mill"), context.getSelf()));
          return Behaviors.receiveMessage(
              answer -> {
                if (answer instanceof Answer.Succeeded<BfsTree> done) {
                  System.out.println("Mill reaches " + done.result().reached().count());
                }
                return Behaviors.stopped();
              });
        });
  }

  public static void main(String[] args) throws IOException {
    ActorSystem.create(explorer(Graphs.read(Path.of(args[0]))), "example")
        .getWhenTerminated()
        .toCompletableFuture()
        .join();
  }
}
