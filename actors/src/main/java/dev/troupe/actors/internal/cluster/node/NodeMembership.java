package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.eventstream.EventStream;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.ClusterEvent;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Subscribe;
import akka.remote.artery.ThisActorSystemQuarantinedEvent;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The actor that joins a node to a cluster and keeps it a member.
 *
 * <p>It requests a {@link WireMessage.NodeReport} from every node that it knows, and joins one that
 * is in a cluster. It keeps polling afterwards, because a node cannot otherwise tell that it was
 * removed while it was paused, or that a network partition has healed. If it must rejoin in one of
 * those two cases, this actor stops. That terminates the ActorSystem, and a new system joins.
 */
public final class NodeMembership extends AbstractBehavior<NodeMembership.Message> {
  sealed interface Message {}

  private record HelloReceived(WireMessage.Hello hello) implements Message {}

  private record Answered(WireMessage.HelloReply reply) implements Message {}

  private record MemberChanged(ClusterEvent.ClusterDomainEvent event) implements Message {}

  private record QuarantinedBy(long incarnation) implements Message {}

  private record Tick() implements Message {}

  /** Receives the progress of joining. */
  interface Listener {
    void up(long nodes);

    /** Called periodically while the node is not yet up in a cluster. */
    void stillJoining(boolean anyAnswer);

    void rejoining(String why);

    void refusedBy(WireMessage.OtherVersion other);
  }

  private record ReceivedReport(WireMessage.NodeReport report, Duration at) {}

  /**
   * This actor's name. It is the same in every version of Troupe, so that a {@link
   * WireMessage.Hello} from any version reaches it.
   */
  static final String NAME = "greeter";

  private static final Duration TICK = Duration.ofMillis(250);
  private static final Duration JOIN_RETRY_INTERVAL = Duration.ofSeconds(2);
  private static final Duration FIRST_JOIN_WARNING = Duration.ofSeconds(4);
  private static final Duration JOIN_WARNING_INTERVAL = Duration.ofSeconds(30);

  /**
   * How often a downed address is polled. Akka lifts the quarantine of a downed member only after
   * neither side has sent anything for a while.
   */
  private static final Duration DOWNED_POLL_INTERVAL = Duration.ofSeconds(12);

  private static final Logger LOG = LoggerFactory.getLogger(NodeMembership.class);

  private final ClusterConfig clusterConfig;
  private final int workers;
  private final ActorRef<WireMessage.NodeRequest> acceptor;
  private final KnownNodes known;
  private final Listener listener;
  private final akka.cluster.Cluster cluster;
  private final ActorRef<WireMessage.HelloReply> replies;
  private final ClusterJoiner joiner;
  private final FailedNodeDowning downing;
  private final Map<String, ReceivedReport> reports = new TreeMap<>();

  /**
   * The clients that have recently requested a report, with the time of each one's last request.
   */
  private final Map<ActorRef<WireMessage.HelloReply>, Duration> clients = new HashMap<>();

  /** The last incarnation that was downed at each address. */
  private final Map<Endpoint, Long> downed = new HashMap<>();

  /**
   * The time since this actor started. It is counted in timer ticks, so it does not advance while
   * the process is paused.
   */
  private Duration clock = Duration.ZERO;

  private Duration nextJoin = Duration.ZERO;
  private boolean up;

  private NodeMembership(
      ActorContext<Message> context,
      ClusterConfig clusterConfig,
      int workers,
      ActorRef<WireMessage.NodeRequest> acceptor,
      KnownNodes known,
      Listener listener) {
    super(context);
    this.clusterConfig = clusterConfig;
    this.workers = workers;
    this.acceptor = acceptor;
    this.known = known;
    this.listener = listener;
    cluster = akka.cluster.Cluster.get(context.getSystem());
    replies = context.messageAdapter(WireMessage.HelloReply.class, Answered::new);
    joiner =
        new ClusterJoiner(
            clusterConfig.self().toString(),
            known.everJoined() || !clusterConfig.seeds().given().isEmpty());
    downing = new FailedNodeDowning(clusterConfig.duration("down-after"));
    subscribe(context);
    context.getSelf().tell(new Tick());
  }

  static Behavior<WireMessage.Hello> create(
      ClusterConfig clusterConfig,
      int workers,
      ActorRef<WireMessage.NodeRequest> acceptor,
      KnownNodes known,
      Listener listener) {
    Behavior<Message> membership =
        Behaviors.withTimers(
            timers -> {
              timers.startTimerWithFixedDelay(new Tick(), TICK);
              return Behaviors.setup(
                  context ->
                      new NodeMembership(
                          context, clusterConfig, workers, acceptor, known, listener));
            });
    return Behaviors.transformMessages(
        WireMessage.Hello.class, membership, cases -> cases.matchAny(HelloReceived::new));
  }

  /**
   * Requests a node's report. The request is sent through an actor selection, because only such
   * messages get through to an address that Artery has quarantined.
   */
  public static void requestReport(
      ActorSystem<?> system,
      Endpoint node,
      ClusterConfig clusterConfig,
      ActorRef<WireMessage.HelloReply> replyTo) {
    Adapter.toClassic(system)
        .actorSelection(node.address() + "/user/" + NAME)
        .tell(
            new WireMessage.Hello(clusterConfig.version(), clusterConfig.isNode(), replyTo),
            akka.actor.ActorRef.noSender());
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Tick.class, unused -> onTick())
        .onMessage(HelloReceived.class, asked -> onHello(asked.hello()))
        .onMessage(Answered.class, answer -> onReply(answer.reply()))
        .onMessage(MemberChanged.class, changed -> onMemberEvent(changed.event()))
        .onMessage(QuarantinedBy.class, by -> onQuarantine(by.incarnation()))
        .build();
  }

  private void subscribe(ActorContext<Message> context) {
    Cluster.get(context.getSystem())
        .subscriptions()
        .tell(
            Subscribe.create(
                context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, MemberChanged::new),
                ClusterEvent.ClusterDomainEvent.class));
    ActorRef<ThisActorSystemQuarantinedEvent> quarantines =
        context.messageAdapter(
            ThisActorSystemQuarantinedEvent.class,
            event -> new QuarantinedBy(event.remoteAddress().uid()));
    context
        .getSystem()
        .eventStream()
        .tell(new EventStream.Subscribe<>(ThisActorSystemQuarantinedEvent.class, quarantines));
  }

  private Behavior<Message> onTick() {
    List<WireMessage.Peer> members = MemberView.of(cluster);
    members.forEach(peer -> known.markSeen(Endpoint.parse(peer.address())));
    Duration interval = clusterConfig.duration("census-interval");
    Duration outdated = clock.minus(interval.multipliedBy(3));
    reports.values().removeIf(old -> old.at().compareTo(outdated) < 0);
    clients.values().removeIf(asked -> asked.compareTo(outdated) < 0);
    List<WireMessage.NodeReport> answers =
        reports.values().stream().map(ReceivedReport::report).toList();
    Set<Endpoint> others = known.all();
    others.remove(clusterConfig.self());
    if (members.isEmpty() && !up && !cluster.isTerminated()) {
      join(answers, others.size());
    }
    reportJoinProgress(members);
    downing
        .membersToDown(members, answers, clock)
        .forEach(peer -> down(peer, "it stays unreachable"));
    if (!up || isDue(interval)) {
      clusterConfig.seeds().refresh();
      others.stream()
          .filter(node -> !downed.containsKey(node) || isDue(DOWNED_POLL_INTERVAL))
          .forEach(node -> requestReport(getContext().getSystem(), node, clusterConfig, replies));
    }
    clock = clock.plus(TICK);
    return this;
  }

  private void join(List<WireMessage.NodeReport> answers, int asked) {
    Optional<String> node = joiner.choose(answers, asked, mayStartCluster(), clock);
    if (node.isPresent() && clock.compareTo(nextJoin) >= 0) {
      nextJoin = clock.plus(JOIN_RETRY_INTERVAL);
      cluster.join(Endpoint.parse(node.get()).address());
    }
  }

  private void reportJoinProgress(List<WireMessage.Peer> members) {
    if (up) {
      return;
    }
    if (MemberView.has(MemberView.upMembers(members).toList(), incarnation())) {
      up = true;
      known.markJoined();
      listener.up(members.size());
    } else if (clock.equals(FIRST_JOIN_WARNING)
        || (!clock.isZero() && isDue(JOIN_WARNING_INTERVAL))) {
      listener.stillJoining(!reports.isEmpty());
    }
  }

  private Behavior<Message> onHello(WireMessage.Hello hello) {
    Endpoint sender = Endpoint.of(hello.replyTo().path().address());
    if (hello.version() != clusterConfig.version()) {
      clusterConfig
          .notices()
          .accept(
              "refused "
                  + ClusterConfig.versionMismatchMessage(
                      sender.toString(), hello.version(), clusterConfig.version()));
      hello
          .replyTo()
          .tell(
              new WireMessage.OtherVersion(
                  clusterConfig.version(), clusterConfig.self().toString()));
      return this;
    }
    if (hello.fromNode()) {
      known.markSeen(sender);
    } else {
      clients.put(hello.replyTo(), clock);
    }
    hello.replyTo().tell(ownReport());
    return this;
  }

  private WireMessage.NodeReport ownReport() {
    long[] downedIncarnations = downed.values().stream().mapToLong(Long::longValue).toArray();
    return new WireMessage.NodeReport(
        clusterConfig.self().toString(),
        workers,
        acceptor,
        MemberView.of(cluster),
        downedIncarnations,
        mayStartCluster());
  }

  private Behavior<Message> onReply(WireMessage.HelloReply reply) {
    if (reply instanceof WireMessage.OtherVersion other && !up) {
      listener.refusedBy(other);
    } else if (reply instanceof WireMessage.NodeReport report) {
      reports.put(report.node(), new ReceivedReport(report, clock));
      report.members().forEach(peer -> known.markSeen(Endpoint.parse(peer.address())));
      List<WireMessage.Peer> ours = MemberView.of(cluster);
      return applyDecision(
          MemberView.decide(ours, incarnation(), report),
          ours.stream().filter(peer -> MemberView.has(report.members(), peer.incarnation())),
          report.node() + " is in a cluster without this node");
    }
    return this;
  }

  private Behavior<Message> onQuarantine(long other) {
    List<WireMessage.Peer> ours = MemberView.of(cluster);
    return applyDecision(
        MemberView.decideOnQuarantine(ours, other),
        ours.stream().filter(peer -> peer.incarnation() == other),
        "the others have removed this node");
  }

  private Behavior<Message> applyDecision(
      MemberView.Decision decision, Stream<WireMessage.Peer> otherSide, String why) {
    if (!up || cluster.isTerminated() || decision == MemberView.Decision.STAY) {
      return this;
    }
    if (decision == MemberView.Decision.DOWN_OTHER_SIDE) {
      otherSide.forEach(peer -> down(peer, "it has split off"));
      return this;
    }
    listener.rejoining(why);
    return Behaviors.stopped();
  }

  private Behavior<Message> onMemberEvent(ClusterEvent.ClusterDomainEvent event) {
    if (event instanceof ClusterEvent.MemberEvent change && !cluster.isTerminated()) {
      Member member = change.member();
      Endpoint node = Endpoint.of(member.address());
      if (change instanceof ClusterEvent.MemberDowned
          || (change instanceof ClusterEvent.MemberRemoved removed
              && removed.previousStatus().equals(MemberStatus.down()))) {
        downed.put(node, member.uniqueAddress().longUid());
      } else if (!(change instanceof ClusterEvent.MemberRemoved)) {
        downed.remove(node);
      }
      if (!node.equals(clusterConfig.self())) {
        LOG.info("member {}: {}", node, member.status());
      }
      // Tell the clients about the new member at once. A client that knows only this node would
      // lose the cluster if this node stopped before the client's next poll.
      if (change instanceof ClusterEvent.MemberUp
          || change instanceof ClusterEvent.MemberWeaklyUp) {
        clients.keySet().forEach(client -> client.tell(ownReport()));
      }
    } else if (event instanceof ClusterEvent.UnreachableMember unreachable) {
      LOG.warn("member {}: Unreachable", Endpoint.of(unreachable.member().address()));
    } else if (event instanceof ClusterEvent.ReachableMember reachable) {
      LOG.info("member {}: Reachable", Endpoint.of(reachable.member().address()));
    }
    return this;
  }

  private void down(WireMessage.Peer peer, String why) {
    LOG.warn("removing {}, because {}", peer.address(), why);
    cluster.down(Endpoint.parse(peer.address()).address());
  }

  private boolean mayStartCluster() {
    return known.everJoined()
        || clusterConfig.seeds().given().isEmpty()
        || clusterConfig.seeds().current().contains(clusterConfig.self());
  }

  private boolean isDue(Duration period) {
    return clock.dividedBy(TICK) % Math.max(1, period.dividedBy(TICK)) == 0;
  }

  private long incarnation() {
    return cluster.selfUniqueAddress().longUid();
  }
}
