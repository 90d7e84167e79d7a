package dev.troupe.actors.internal.cluster.client;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.javadsl.AskPattern;
import dev.troupe.NodeStatus;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.node.MemberView;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A short connection to a cluster, for an operator's question. It finds the nodes, and asks each
 * for its report.
 */
public final class ClusterStatusQuery {
  /** How long the other nodes have to answer, once the first has. */
  private static final Duration LATE_REPLY_TIMEOUT = Duration.ofSeconds(3);

  private final ClusterConfig clusterConfig;
  private final Map<String, WireMessage.NodeReport> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> firstReply = new CompletableFuture<>();
  private final CompletableFuture<Void> allReplied = new CompletableFuture<>();

  private final ActorSystem<NodeDiscovery.Message> system;

  private ClusterStatusQuery(ClusterConfig clusterConfig) {
    this.clusterConfig = clusterConfig;
    system = clusterConfig.startSystem(NodeDiscovery.create(clusterConfig, this::onReply));
  }

  /** Connects, puts a question once the nodes have answered, and disconnects. */
  public static <T> T ask(DefaultSettings settings, Function<ClusterStatusQuery, T> question) {
    ClusterConfig clusterConfig = ClusterConfig.of(settings, false);
    ConnectivityProbe probe = new ConnectivityProbe(clusterConfig);
    probe.requireReachableSeed();
    ClusterStatusQuery query = new ClusterStatusQuery(clusterConfig);

    try {
      if (!BlockingWaits.anyWithin(clusterConfig.duration("connect-timeout"), query.firstReply)) {
        throw ConnectivityProbe.noWorkersFailure("no node answers: " + probe.explain());
      }
      BlockingWaits.anyWithin(LATE_REPLY_TIMEOUT, query.allReplied);
      return question.apply(query);
    } finally {
      query.system.terminate();
    }
  }

  /**
   * Sends a request to every node that has answered, and returns the replies of those that answer
   * it in time.
   */
  List<WireMessage.JobList> askAll(
      Function<ActorRef<WireMessage.JobList>, WireMessage.NodeRequest> request) {
    List<CompletableFuture<Optional<WireMessage.JobList>>> replies = new ArrayList<>();
    for (WireMessage.NodeReport node : answers.values()) {
      replies.add(
          AskPattern.ask(node.acceptor(), request::apply, LATE_REPLY_TIMEOUT, system.scheduler())
              .handle((WireMessage.JobList reply, Throwable timeout) -> Optional.ofNullable(reply))
              .toCompletableFuture());
    }
    List<WireMessage.JobList> answered =
        replies.stream().flatMap(reply -> BlockingWaits.await(reply).stream()).toList();
    if (answered.isEmpty()) {
      throw ConnectivityProbe.noWorkersFailure("no node answers any more");
    }
    return answered;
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
  public List<NodeStatus> rows() {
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
