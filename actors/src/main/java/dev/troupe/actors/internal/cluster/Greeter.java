package dev.troupe.actors.internal.cluster;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Join;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gets a member into the cluster and keeps it there.
 *
 * <p>It asks the nodes that it knows for a census, and joins one that is in a cluster. It goes on
 * asking, because a member cannot otherwise tell that it was removed while paused, or that a split
 * has healed. Then, or when it is left all alone, it ends its ActorSystem, and {@link Membership}
 * starts another.
 */
final class Greeter extends AbstractBehavior<Object> {
  static final String NAME = "greeter";

  private record Tick() {}

  private static final Duration TICK = Duration.ofMillis(300);
  private static final Duration QUIET_FOR_STRANGERS = Duration.ofSeconds(12);

  private final Membership membership;
  private final Cluster cluster;
  private final Duration censusInterval;
  private final long born = System.nanoTime();
  private final Set<String> disagreeing = new HashSet<>();
  private long lastAsked = born;
  private long lastJoinAttempt = born - Duration.ofDays(1).toNanos();
  private long lastAskedStrangers = born;
  private boolean joined;
  private boolean up;
  private boolean hadCompany;

  private Greeter(ActorContext<Object> context, Membership membership) {
    super(context);
    this.membership = membership;
    cluster = Cluster.get(context.getSystem());
    censusInterval = membership.setup().duration("census-interval");
    context.getSelf().tell(new Tick());
  }

  static Behavior<Object> create(Membership membership) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), TICK);
          return Behaviors.setup(context -> new Greeter(context, membership));
        });
  }

  /** Asks the node at an address for its census. */
  static void greet(ActorContext<Object> context, Endpoint node, Setup setup) {
    Adapter.toClassic(context.getSystem())
        .actorSelection(node.address() + "/user/" + NAME)
        .tell(
            new Wire.Hello(setup.version(), setup.isNode(), context.getSelf().narrow()),
            akka.actor.ActorRef.noSender());
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Tick.class, unused -> onTick())
        .onMessage(Wire.Hello.class, this::onHello)
        .onMessage(Wire.Census.class, this::onCensus)
        .onMessage(Wire.OtherVersion.class, this::onOtherVersion)
        .build();
  }

  private Behavior<Object> onTick() {
    List<Wire.Peer> members = Roll.of(cluster);
    members.stream()
        .filter(Wire.Peer::isNode)
        .forEach(peer -> membership.meet(Endpoint.parse(peer.address())));
    joined |= Roll.has(members, incarnation());
    if (!up
        && members.stream()
            .anyMatch(
                peer -> peer.incarnation() == incarnation() && peer.status().equals(Roll.UP))) {
      up = true;
      membership.joined(members.stream().filter(Wire.Peer::isNode).count());
    }
    if (!joined
        && membership.mayFound(since(born))
        && since(lastJoinAttempt).compareTo(censusInterval) > 0) {
      join(self());
    }
    hadCompany |= members.stream().filter(Wire.Peer::isNode).count() > 1;
    if (membership.setup().isNode() && hadCompany && members.size() == 1) {
      hadCompany = false;
      membership.rejoin(List.of());
    }
    if (!joined || since(lastAsked).compareTo(censusInterval) >= 0) {
      askAround(members);
    }
    return this;
  }

  private void askAround(List<Wire.Peer> members) {
    lastAsked = System.nanoTime();
    // Akka lifts its quarantine of a former member only after both sides have been silent a while.
    boolean strangersToo = !joined || since(lastAskedStrangers).compareTo(QUIET_FOR_STRANGERS) >= 0;
    if (strangersToo) {
      lastAskedStrangers = lastAsked;
    }
    for (Endpoint node : membership.acquaintances()) {
      boolean isMember = members.stream().anyMatch(peer -> peer.address().equals(node.toString()));
      if (!node.equals(self())
          && (isMember || strangersToo || disagreeing.contains(node.toString()))) {
        greet(getContext(), node, membership.setup());
      }
    }
  }

  private Behavior<Object> onHello(Wire.Hello hello) {
    int version = membership.setup().version();
    Endpoint sender = Endpoint.of(hello.replyTo().path().address());
    if (hello.version() != version) {
      membership.tell("refused " + Setup.mismatch(sender.toString(), hello.version(), version));
      hello.replyTo().tell(new Wire.OtherVersion(version, self().toString()));
    } else if (membership.setup().isNode()) {
      if (hello.fromNode()) {
        membership.meet(sender);
      }
      hello
          .replyTo()
          .tell(new Wire.Census(self().toString(), membership.workers(), Roll.of(cluster)));
    }
    return this;
  }

  private Behavior<Object> onOtherVersion(Wire.OtherVersion other) {
    if (!joined) {
      membership.refused(
          Setup.mismatch(other.node(), other.version(), membership.setup().version()));
    }
    return this;
  }

  private Behavior<Object> onCensus(Wire.Census census) {
    if (!joined) {
      boolean admits =
          census.members().stream()
              .anyMatch(peer -> peer.address().equals(census.node()) && Roll.isWorking(peer));
      membership.answered();
      if (admits
          && membership.mayJoin(census, since(born))
          && since(lastJoinAttempt).toSeconds() >= 1) {
        join(Endpoint.parse(census.node()));
      }
    } else if (!Roll.yields(Roll.of(cluster), incarnation(), membership.setup().isNode(), census)) {
      disagreeing.remove(census.node());
    } else if (!disagreeing.add(census.node())) {
      // Twice running, so it is not just that gossip is slow.
      membership.rejoin(census.members());
    }
    return this;
  }

  private void join(Endpoint node) {
    lastJoinAttempt = System.nanoTime();
    cluster.manager().tell(Join.create(node.address()));
  }

  private Endpoint self() {
    return Endpoint.of(cluster.selfMember().address());
  }

  private long incarnation() {
    return cluster.selfMember().uniqueAddress().longUid();
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
