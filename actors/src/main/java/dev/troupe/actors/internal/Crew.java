package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.List;

/**
 * The workers that a coordinator has at some moment.
 *
 * @param sharesMemory whether its own JVM's workers take all tasks, not just the local ones
 */
public record Crew(List<Hand> hands, boolean sharesMemory) {
  /** One worker. */
  public record Hand(ActorRef<WorkerCommand> ref, String node, boolean local) {}

  /** Those who take the tasks that could run anywhere. */
  List<Hand> workforce() {
    return hands.stream().filter(hand -> hand.local() == sharesMemory).toList();
  }
}
