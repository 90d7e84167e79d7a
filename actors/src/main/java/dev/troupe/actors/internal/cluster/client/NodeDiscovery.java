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

  private final ClusterConfig clusterConfig;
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
      ClusterConfig clusterConfig,
      Consumer<WireMessage.HelloReply> listener) {
    super(context);
    this.clusterConfig = clusterConfig;
    this.listener = listener;
    replies = context.messageAdapter(WireMessage.HelloReply.class, Answered::new);
    ticksPerRound = Math.max(1, clusterConfig.duration("census-interval").dividedBy(TICK));
    askAll();
  }

  static Behavior<Message> create(
      ClusterConfig clusterConfig, Consumer<WireMessage.HelloReply> listener) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), TICK);
          return Behaviors.setup(context -> new NodeDiscovery(context, clusterConfig, listener));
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
    if (answer.reply() instanceof WireMessage.NodeReport report) {
      answered = true;
      for (WireMessage.Peer peer : report.members()) {
        Endpoint node = Endpoint.parse(peer.address());
        if (lastListed.put(node, rounds) == null
            && !clusterConfig.seeds().current().contains(node)) {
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
      clusterConfig.seeds().refresh();
      askAll();
    }
    return this;
  }

  private void askAll() {
    Set<Endpoint> nodes = clusterConfig.seeds().current();
    nodes.addAll(lastListed.keySet());
    nodes.forEach(this::ask);
  }

  private void ask(Endpoint node) {
    NodeMembership.requestReport(getContext().getSystem(), node, clusterConfig, replies);
  }
}
