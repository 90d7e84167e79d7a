package dev.troupe.actors.internal;

import akka.actor.typed.ActorRef;
import dev.troupe.protocol.internal.WorkerCommand;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The workers that a coordinator has at some moment.
 *
 * @param patience on a cluster, how long a job waits when it has no remote worker; else empty
 */
public record Crew(List<Hand> hands, Optional<Duration> patience) {
  /** One worker, and the memory that its node has for graphs. */
  public record Hand(ActorRef<WorkerCommand> ref, String node, boolean local, long nodeBytes) {
    static Hand local(ActorRef<WorkerCommand> ref) {
      return new Hand(ref, "local", true, Long.MAX_VALUE);
    }

    public static Hand remote(ActorRef<WorkerCommand> ref, String node, long nodeBytes) {
      return new Hand(ref, node, false, nodeBytes);
    }
  }

  /** Whether this JVM's workers take all tasks, not just the local ones. */
  boolean sharesMemory() {
    return patience.isEmpty();
  }

  /** Those who take the tasks that could run anywhere. */
  List<Hand> workforce() {
    return hands.stream().filter(hand -> hand.local() == sharesMemory()).toList();
  }

  Crew withRemote(List<Hand> remote) {
    return new Crew(
        Stream.concat(hands.stream().filter(Hand::local), remote.stream()).toList(), patience);
  }
}
