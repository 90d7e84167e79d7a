package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorSystem;
import dev.troupe.NodeStatus;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.Futures;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Asks a cluster for its nodes, and each node for its workers. */
public final class Survey {
  /** How long the other nodes have to answer, once the first has. */
  private static final Duration STRAGGLERS = Duration.ofSeconds(3);

  private final Setup setup;
  private final Map<String, Wire.Census> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> first = new CompletableFuture<>();
  private final CompletableFuture<Void> all = new CompletableFuture<>();

  private Survey(Setup setup) {
    this.setup = setup;
  }

  public static List<NodeStatus> of(Choices settings) {
    Setup setup = Setup.of(settings, false);
    ConnectivityProbe probe = new ConnectivityProbe(setup);
    probe.requireListener();
    Survey survey = new Survey(setup);
    ActorSystem<NodeDiscovery.Message> system =
        setup.startSystem(NodeDiscovery.create(setup, survey::hear));
    try {
      if (!Futures.anyWithin(setup.duration("connect-timeout"), survey.first)) {
        throw ConnectivityProbe.failure("no node answers: " + probe.explain());
      }
      Futures.anyWithin(STRAGGLERS, survey.all);
      return survey.rows();
    } finally {
      system.terminate();
    }
  }

  private void hear(Wire.HelloReply reply) {
    if (reply instanceof Wire.OtherVersion other) {
      first.completeExceptionally(
          ConnectivityProbe.failure(
              Setup.mismatch(other.node(), other.version(), setup.version())));
    } else if (reply instanceof Wire.Census census) {
      answers.put(census.node(), census);
      first.complete(null);
      if (allHaveAnswered()) {
        all.complete(null);
      }
    }
  }

  private boolean allHaveAnswered() {
    return answers.values().stream()
            .flatMap(census -> census.members().stream())
            .allMatch(peer -> answers.containsKey(peer.address()))
        && setup.seeds().given().stream()
            .map(setup.seeds()::spellings)
            .allMatch(
                seed ->
                    seed.isEmpty()
                        || seed.stream().map(Endpoint::toString).anyMatch(answers::containsKey));
  }

  /** Where the nodes disagree, a row speaks for the cluster that will prevail. */
  private List<NodeStatus> rows() {
    Map<String, Wire.Census> heard = Map.copyOf(answers);
    Map<String, Wire.Status> statuses = new TreeMap<>();
    heard.keySet().forEach(node -> statuses.put(node, Wire.Status.JOINING));
    for (Wire.Peer peer :
        heard.values().stream()
            .map(Wire.Census::members)
            .max(MemberView.BY_STRENGTH)
            .orElseThrow()) {
      statuses.put(
          peer.address(),
          heard.containsKey(peer.address()) ? peer.status() : Wire.Status.UNREACHABLE);
    }
    return statuses.entrySet().stream()
        .map(
            row ->
                new NodeStatus(
                    row.getKey(),
                    row.getValue().name().toLowerCase(Locale.ROOT),
                    Optional.ofNullable(heard.get(row.getKey()))
                        .map(Wire.Census::workers)
                        .orElse(0)))
        .toList();
  }
}
