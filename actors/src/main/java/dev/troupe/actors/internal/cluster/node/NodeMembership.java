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

  private record Asked(WireMessage.Hello hello) implements Message {}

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

  private record Heard(WireMessage.NodeReport census, Duration at) {}

  /**
   * This actor's name. It is the same in every version of Troupe, so that a {@link
   * WireMessage.Hello} from any version reaches it.
   */
  static final String NAME = "greeter";

  private static final Duration TICK = Duration.ofMillis(250);
  private static final Duration BETWEEN_JOINS = Duration.ofSeconds(2);
  private static final Duration FIRST_COMPLAINT = Duration.ofSeconds(4);
  private static final Duration BETWEEN_COMPLAINTS = Duration.ofSeconds(30);

  /**
   * How often a downed address is polled. Akka lifts the quarantine of a downed member only after
   * neither side has sent anything for a while.
   */
  private static final Duration BETWEEN_CALLS_TO_THE_DOWNED = Duration.ofSeconds(12);

  private static final Logger LOG = LoggerFactory.getLogger(NodeMembership.class);

  private final ClusterConfig setup;
  private final int workers;
  private final ActorRef<WireMessage.Open> gateway;
  private final KnownNodes known;
  private final Listener listener;
  private final akka.cluster.Cluster cluster;
  private final ActorRef<WireMessage.HelloReply> replies;
  private final ClusterJoiner joiner;
  private final FailedNodeDowning downing;
  private final Map<String, Heard> heard = new TreeMap<>();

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
      ClusterConfig setup,
      int workers,
      ActorRef<WireMessage.Open> gateway,
      KnownNodes known,
      Listener listener) {
    super(context);
    this.setup = setup;
    this.workers = workers;
    this.gateway = gateway;
    this.known = known;
    this.listener = listener;
    cluster = akka.cluster.Cluster.get(context.getSystem());
    replies = context.messageAdapter(WireMessage.HelloReply.class, Answered::new);
    joiner =
        new ClusterJoiner(
            setup.self().toString(), known.everJoined() || !setup.seeds().given().isEmpty());
    downing = new FailedNodeDowning(setup.duration("down-after"));
    subscribe(context);
    context.getSelf().tell(new Tick());
  }

  static Behavior<WireMessage.Hello> create(
      ClusterConfig setup,
      int workers,
      ActorRef<WireMessage.Open> gateway,
      KnownNodes known,
      Listener listener) {
    Behavior<Message> membership =
        Behaviors.withTimers(
            timers -> {
              timers.startTimerWithFixedDelay(new Tick(), TICK);
              return Behaviors.setup(
                  context -> new NodeMembership(context, setup, workers, gateway, known, listener));
            });
    return Behaviors.transformMessages(
        WireMessage.Hello.class, membership, cases -> cases.matchAny(Asked::new));
  }

  /**
   * Requests a node's report. The request is sent through an actor selection, because only such
   * messages get through to an address that Artery has quarantined.
   */
  public static void askForCensus(
      ActorSystem<?> system,
      Endpoint node,
      ClusterConfig setup,
      ActorRef<WireMessage.HelloReply> replyTo) {
    Adapter.toClassic(system)
        .actorSelection(node.address() + "/user/" + NAME)
        .tell(
            new WireMessage.Hello(setup.version(), setup.isNode(), replyTo),
            akka.actor.ActorRef.noSender());
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Tick.class, unused -> onTick())
        .onMessage(Asked.class, asked -> onHello(asked.hello()))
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
    members.forEach(peer -> known.see(Endpoint.parse(peer.address())));
    Duration interval = setup.duration("census-interval");
    Duration outdated = clock.minus(interval.multipliedBy(3));
    heard.values().removeIf(old -> old.at().compareTo(outdated) < 0);
    clients.values().removeIf(asked -> asked.compareTo(outdated) < 0);
    List<WireMessage.NodeReport> answers = heard.values().stream().map(Heard::census).toList();
    Set<Endpoint> others = known.all();
    others.remove(setup.self());
    if (members.isEmpty() && !up) {
      join(answers, others.size());
    }
    announce(members);
    downing.overdue(members, answers, clock).forEach(peer -> down(peer, "it stays unreachable"));
    if (!up || isDue(interval)) {
      setup.seeds().refresh();
      others.stream()
          .filter(node -> !downed.containsKey(node) || isDue(BETWEEN_CALLS_TO_THE_DOWNED))
          .forEach(node -> askForCensus(getContext().getSystem(), node, setup, replies));
    }
    clock = clock.plus(TICK);
    return this;
  }

  private void join(List<WireMessage.NodeReport> answers, int asked) {
    Optional<String> node = joiner.choose(answers, asked, mayStartCluster(), clock);
    if (node.isPresent() && clock.compareTo(nextJoin) >= 0) {
      nextJoin = clock.plus(BETWEEN_JOINS);
      cluster.join(Endpoint.parse(node.get()).address());
    }
  }

  private void announce(List<WireMessage.Peer> members) {
    if (up) {
      return;
    }
    if (MemberView.has(MemberView.working(members).toList(), incarnation())) {
      up = true;
      known.joined();
      listener.up(members.size());
    } else if (clock.equals(FIRST_COMPLAINT) || (!clock.isZero() && isDue(BETWEEN_COMPLAINTS))) {
      listener.stillJoining(!heard.isEmpty());
    }
  }

  private Behavior<Message> onHello(WireMessage.Hello hello) {
    Endpoint sender = Endpoint.of(hello.replyTo().path().address());
    if (hello.version() != setup.version()) {
      setup
          .notices()
          .accept(
              "refused "
                  + ClusterConfig.mismatch(sender.toString(), hello.version(), setup.version()));
      hello.replyTo().tell(new WireMessage.OtherVersion(setup.version(), setup.self().toString()));
      return this;
    }
    if (hello.fromNode()) {
      known.see(sender);
    } else {
      clients.put(hello.replyTo(), clock);
    }
    hello.replyTo().tell(census());
    return this;
  }

  private WireMessage.NodeReport census() {
    long[] dead = downed.values().stream().mapToLong(Long::longValue).toArray();
    return new WireMessage.NodeReport(
        setup.self().toString(), workers, gateway, MemberView.of(cluster), dead, mayStartCluster());
  }

  private Behavior<Message> onReply(WireMessage.HelloReply reply) {
    if (reply instanceof WireMessage.OtherVersion other && !up) {
      listener.refusedBy(other);
    } else if (reply instanceof WireMessage.NodeReport census) {
      heard.put(census.node(), new Heard(census, clock));
      census.members().forEach(peer -> known.see(Endpoint.parse(peer.address())));
      List<WireMessage.Peer> ours = MemberView.of(cluster);
      return act(
          MemberView.judge(ours, incarnation(), census),
          ours.stream().filter(peer -> MemberView.has(census.members(), peer.incarnation())),
          census.node() + " is in a cluster without this node");
    }
    return this;
  }

  private Behavior<Message> onQuarantine(long other) {
    List<WireMessage.Peer> ours = MemberView.of(cluster);
    return act(
        MemberView.judgeQuarantine(ours, other),
        ours.stream().filter(peer -> peer.incarnation() == other),
        "the others have removed this node");
  }

  private Behavior<Message> act(
      MemberView.Verdict verdict, Stream<WireMessage.Peer> them, String why) {
    if (!up || cluster.isTerminated() || verdict == MemberView.Verdict.STAY) {
      return this;
    }
    if (verdict == MemberView.Verdict.DOWN_THEM) {
      them.forEach(peer -> down(peer, "it has split off"));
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
      if (!node.equals(setup.self())) {
        LOG.info("member {}: {}", node, member.status());
      }
      // Tell the clients about the new member at once. A client that knows only this node would
      // lose the cluster if this node stopped before the client's next poll.
      if (change instanceof ClusterEvent.MemberUp
          || change instanceof ClusterEvent.MemberWeaklyUp) {
        clients.keySet().forEach(client -> client.tell(census()));
      }
    } else if (event instanceof ClusterEvent.UnreachableMember silent) {
      LOG.warn("member {}: Unreachable", Endpoint.of(silent.member().address()));
    } else if (event instanceof ClusterEvent.ReachableMember back) {
      LOG.info("member {}: Reachable", Endpoint.of(back.member().address()));
    }
    return this;
  }

  private void down(WireMessage.Peer peer, String why) {
    LOG.warn("removing {}, because {}", peer.address(), why);
    cluster.down(Endpoint.parse(peer.address()).address());
  }

  private boolean mayStartCluster() {
    return known.everJoined()
        || setup.seeds().given().isEmpty()
        || setup.seeds().current().contains(setup.self());
  }

  private boolean isDue(Duration period) {
    return clock.dividedBy(TICK) % Math.max(1, period.dividedBy(TICK)) == 0;
  }

  private long incarnation() {
    return cluster.selfUniqueAddress().longUid();
  }
}
