package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.TimerScheduler;
import dev.troupe.NodeStatus;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.Futures;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Asks a cluster for its nodes, and each node for its workers, without joining. */
public final class Survey {
  /** How long the other nodes have to answer, once the first has. */
  private static final Duration STRAGGLERS = Duration.ofSeconds(3);

  private record Tick() {}

  private final Setup setup;
  private final Map<String, Wire.Census> answers = new ConcurrentHashMap<>();
  private final Set<Endpoint> asked = new HashSet<>();
  private final CompletableFuture<Void> first = new CompletableFuture<>();
  private final CompletableFuture<Void> all = new CompletableFuture<>();

  private Survey(Setup setup) {
    this.setup = setup;
    asked.addAll(setup.seeds());
  }

  public static List<NodeStatus> of(Choices settings) {
    Setup setup = Setup.of(settings, false);
    Reach reach = new Reach(setup);
    reach.requireListener();
    Survey survey = new Survey(setup);
    ActorSystem<Object> system = setup.startSystem(Behaviors.withTimers(survey::start));
    try {
      if (!Futures.anyWithin(setup.duration("connect-timeout"), survey.first)) {
        throw Reach.failure("no node answers: " + reach.explain());
      }
      Futures.anyWithin(STRAGGLERS, survey.all);
      return survey.rows();
    } finally {
      system.terminate();
    }
  }

  private Behavior<Object> start(TimerScheduler<Object> timers) {
    timers.startTimerWithFixedDelay(Tick.class, new Tick(), Duration.ZERO, Duration.ofMillis(200));
    return Behaviors.receive(
        (context, message) -> {
          if (message instanceof Wire.Census census) {
            hear(census);
          } else if (message instanceof Wire.OtherVersion other) {
            first.completeExceptionally(
                Reach.failure(Setup.mismatch(other.node(), other.version(), setup.version())));
          } else {
            asked.stream()
                .filter(node -> !answers.containsKey(node.toString()))
                .forEach(node -> Greeter.greet(context, node, setup));
          }
          return Behaviors.same();
        });
  }

  private void hear(Wire.Census census) {
    answers.put(census.node(), census);
    census.members().stream()
        .filter(Wire.Peer::isNode)
        .forEach(peer -> asked.add(Endpoint.parse(peer.address())));
    first.complete(null);
    if (asked.stream().allMatch(node -> answers.containsKey(node.toString()))) {
      all.complete(null);
    }
  }

  /** Where the nodes disagree, a row speaks for the cluster that will prevail. */
  private List<NodeStatus> rows() {
    Map<String, Wire.Census> heard = Map.copyOf(answers);
    Map<String, String> statuses = new TreeMap<>();
    heard.keySet().forEach(node -> statuses.put(node, "joining"));
    heard.values().stream()
        .map(Wire.Census::members)
        .reduce((a, b) -> Roll.prevails(b, a) ? b : a)
        .orElseThrow()
        .stream()
        .filter(Wire.Peer::isNode)
        .forEach(
            peer ->
                statuses.put(
                    peer.address(),
                    heard.containsKey(peer.address()) ? peer.status() : Roll.UNREACHABLE));
    return statuses.entrySet().stream()
        .map(
            row ->
                new NodeStatus(
                    row.getKey(),
                    row.getValue(),
                    Optional.ofNullable(heard.get(row.getKey()))
                        .map(Wire.Census::workers)
                        .orElse(0)))
        .toList();
  }
}
