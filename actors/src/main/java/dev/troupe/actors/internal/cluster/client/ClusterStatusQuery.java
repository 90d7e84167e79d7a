package dev.troupe.actors.internal.cluster.client;

import akka.actor.typed.ActorSystem;
import dev.troupe.NodeStatus;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.node.MemberView;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Asks a cluster for its nodes, and each node for its workers. */
public final class ClusterStatusQuery {
  /** How long the other nodes have to answer, once the first has. */
  private static final Duration STRAGGLERS = Duration.ofSeconds(3);

  private final ClusterConfig setup;
  private final Map<String, WireMessage.NodeReport> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> first = new CompletableFuture<>();
  private final CompletableFuture<Void> all = new CompletableFuture<>();

  private ClusterStatusQuery(ClusterConfig setup) {
    this.setup = setup;
  }

  public static List<NodeStatus> of(DefaultSettings settings) {
    ClusterConfig setup = ClusterConfig.of(settings, false);
    ConnectivityProbe probe = new ConnectivityProbe(setup);
    probe.requireListener();
    ClusterStatusQuery survey = new ClusterStatusQuery(setup);
    ActorSystem<NodeDiscovery.Message> system =
        setup.startSystem(NodeDiscovery.create(setup, survey::hear));
    try {
      if (!BlockingWaits.anyWithin(setup.duration("connect-timeout"), survey.first)) {
        throw ConnectivityProbe.failure("no node answers: " + probe.explain());
      }
      BlockingWaits.anyWithin(STRAGGLERS, survey.all);
      return survey.rows();
    } finally {
      system.terminate();
    }
  }

  private void hear(WireMessage.HelloReply reply) {
    if (reply instanceof WireMessage.OtherVersion other) {
      first.completeExceptionally(
          ConnectivityProbe.failure(
              ClusterConfig.mismatch(other.node(), other.version(), setup.version())));
    } else if (reply instanceof WireMessage.NodeReport census) {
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

  /**
   * Lists the status of each node. If the nodes disagree about the membership, this uses the view
   * of the cluster that the others will join, which is the greatest by {@link
   * MemberView#BY_STRENGTH}.
   */
  private List<NodeStatus> rows() {
    Map<String, WireMessage.NodeReport> heard = Map.copyOf(answers);
    Map<String, WireMessage.Status> statuses = new TreeMap<>();
    heard.keySet().forEach(node -> statuses.put(node, WireMessage.Status.JOINING));
    for (WireMessage.Peer peer :
        heard.values().stream()
            .map(WireMessage.NodeReport::members)
            .max(MemberView.BY_STRENGTH)
            .orElseThrow()) {
      statuses.put(
          peer.address(),
          heard.containsKey(peer.address()) ? peer.status() : WireMessage.Status.UNREACHABLE);
    }
    return statuses.entrySet().stream()
        .map(
            row ->
                new NodeStatus(
                    row.getKey(),
                    row.getValue().name().toLowerCase(Locale.ROOT),
                    Optional.ofNullable(heard.get(row.getKey()))
                        .map(WireMessage.NodeReport::workers)
                        .orElse(0)))
        .toList();
  }
}
