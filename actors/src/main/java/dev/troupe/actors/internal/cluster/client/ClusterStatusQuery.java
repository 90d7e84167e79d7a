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
  private static final Duration LATE_REPLY_TIMEOUT = Duration.ofSeconds(3);

  private final ClusterConfig clusterConfig;
  private final Map<String, WireMessage.NodeReport> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> firstReply = new CompletableFuture<>();
  private final CompletableFuture<Void> allReplied = new CompletableFuture<>();

  private ClusterStatusQuery(ClusterConfig clusterConfig) {
    this.clusterConfig = clusterConfig;
  }

  public static List<NodeStatus> of(DefaultSettings settings) {
    ClusterConfig clusterConfig = ClusterConfig.of(settings, false);
    ConnectivityProbe probe = new ConnectivityProbe(clusterConfig);
    probe.requireReachableSeed();
    ClusterStatusQuery query = new ClusterStatusQuery(clusterConfig);
    ActorSystem<NodeDiscovery.Message> system =
        clusterConfig.startSystem(NodeDiscovery.create(clusterConfig, query::onReply));
    try {
      if (!BlockingWaits.anyWithin(clusterConfig.duration("connect-timeout"), query.firstReply)) {
        throw ConnectivityProbe.noWorkersFailure("no node answers: " + probe.explain());
      }
      BlockingWaits.anyWithin(LATE_REPLY_TIMEOUT, query.allReplied);
      return query.rows();
    } finally {
      system.terminate();
    }
  }

  private void onReply(WireMessage.HelloReply reply) {
    if (reply instanceof WireMessage.OtherVersion other) {
      firstReply.completeExceptionally(
          ConnectivityProbe.noWorkersFailure(
              ClusterConfig.versionMismatchMessage(
                  other.node(), other.version(), clusterConfig.version())));
    } else if (reply instanceof WireMessage.NodeReport report) {
      answers.put(report.node(), report);
      firstReply.complete(null);
      if (allHaveAnswered()) {
        allReplied.complete(null);
      }
    }
  }

  private boolean allHaveAnswered() {
    return answers.values().stream()
            .flatMap(report -> report.members().stream())
            .allMatch(peer -> answers.containsKey(peer.address()))
        && clusterConfig.seeds().given().stream()
            .map(clusterConfig.seeds()::addressesOf)
            .allMatch(
                seed ->
                    seed.isEmpty()
                        || seed.stream().map(Endpoint::toString).anyMatch(answers::containsKey));
  }

  /**
   * Lists the status of each node. If the nodes disagree about the membership, this uses the view
   * of the cluster that the others will join, which is the greatest by {@link
   * MemberView#BY_MERGE_PRIORITY}.
   */
  private List<NodeStatus> rows() {
    Map<String, WireMessage.NodeReport> reports = Map.copyOf(answers);
    Map<String, WireMessage.Status> statuses = new TreeMap<>();
    reports.keySet().forEach(node -> statuses.put(node, WireMessage.Status.JOINING));
    for (WireMessage.Peer peer :
        reports.values().stream()
            .map(WireMessage.NodeReport::members)
            .max(MemberView.BY_MERGE_PRIORITY)
            .orElseThrow()) {
      statuses.put(
          peer.address(),
          reports.containsKey(peer.address()) ? peer.status() : WireMessage.Status.UNREACHABLE);
    }
    return statuses.entrySet().stream()
        .map(
            row ->
                new NodeStatus(
                    row.getKey(),
                    row.getValue().name().toLowerCase(Locale.ROOT),
                    Optional.ofNullable(reports.get(row.getKey()))
                        .map(WireMessage.NodeReport::workers)
                        .orElse(0)))
        .toList();
  }
}
