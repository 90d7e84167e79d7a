package dev.troupe.actors.internal.cluster.client;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.node.NodeMembership;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds a cluster's nodes for a client, which is not a cluster member and so receives no membership
 * events. It periodically requests a {@link WireMessage.NodeReport} from each seed node, and from
 * each member that such a report has listed.
 */
final class NodeDiscovery extends AbstractBehavior<NodeDiscovery.Message> {
  sealed interface Message {}

  private record Answered(WireMessage.HelloReply reply) implements Message {}

  private record Tick() implements Message {}

  private static final Duration TICK = Duration.ofMillis(250);

  /** A node that no report has listed for this many rounds is forgotten. */
  private static final int ROUNDS_REMEMBERED = 60;

  private final ClusterConfig setup;
  private final Consumer<WireMessage.HelloReply> listener;
  private final ActorRef<WireMessage.HelloReply> replies;
  private final long ticksPerRound;
  private final Map<Endpoint, Long> lastListed = new HashMap<>();
  private long ticks;

  /**
   * The number of polling rounds in which some node answered. Other rounds are not counted, so that
   * a client that is cut off from the network does not forget any node.
   */
  private long rounds;

  private boolean answered;

  private NodeDiscovery(
      ActorContext<Message> context,
      ClusterConfig setup,
      Consumer<WireMessage.HelloReply> listener) {
    super(context);
    this.setup = setup;
    this.listener = listener;
    replies = context.messageAdapter(WireMessage.HelloReply.class, Answered::new);
    ticksPerRound = Math.max(1, setup.duration("census-interval").dividedBy(TICK));
    askAll();
  }

  static Behavior<Message> create(ClusterConfig setup, Consumer<WireMessage.HelloReply> listener) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), TICK);
          return Behaviors.setup(context -> new NodeDiscovery(context, setup, listener));
        });
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Answered.class, this::onAnswer)
        .onMessage(Tick.class, unused -> onTick())
        .build();
  }

  private Behavior<Message> onAnswer(Answered answer) {
    if (answer.reply() instanceof WireMessage.NodeReport census) {
      answered = true;
      for (WireMessage.Peer peer : census.members()) {
        Endpoint node = Endpoint.parse(peer.address());
        if (lastListed.put(node, rounds) == null && !setup.seeds().current().contains(node)) {
          ask(node);
        }
      }
    }
    listener.accept(answer.reply());
    return this;
  }

  private Behavior<Message> onTick() {
    if (++ticks % ticksPerRound == 0 || rounds == 0) {
      rounds += answered ? 1 : 0;
      answered = false;
      lastListed.values().removeIf(round -> rounds - round > ROUNDS_REMEMBERED);
      setup.seeds().refresh();
      askAll();
    }
    return this;
  }

  private void askAll() {
    Set<Endpoint> nodes = setup.seeds().current();
    nodes.addAll(lastListed.keySet());
    nodes.forEach(this::ask);
  }

  private void ask(Endpoint node) {
    NodeMembership.askForCensus(getContext().getSystem(), node, setup, replies);
  }
}
