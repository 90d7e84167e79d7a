package dev.troupe.actors.internal.cluster.client;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.internal.MessageText;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a {@link NodeLink} to each node that answers, and reports those that are open. */
public final class NodeLinkPool extends AbstractBehavior<NodeLinkPool.Message> {
  public sealed interface Message {}

  /**
   * A node has answered a discovery request. Nodes are polled continually, so this message also
   * causes a lost link to be reopened.
   *
   * @param peers the members that the node reports as up
   */
  public record NodeAnswered(
      String address, ActorRef<WireMessage.NodeRequest> acceptor, List<String> peers)
      implements Message {}

  /** Closes every link for good, and calls back once each has sent what it had left to send. */
  record Close(Runnable onClosed) implements Message {}

  private record LinkOpened(RemoteWorkerNode node) implements Message {}

  private record LinkEnded(String address, ActorRef<NodeLink.Message> link) implements Message {}

  private record LateNodesTimedOut() implements Message {}

  private record ReconnectGraceEnded() implements Message {}

  private record Connection(
      NodeAnswered answer, ActorRef<NodeLink.Message> link, Optional<RemoteWorkerNode> node) {}

  /** How long the first report waits for the other nodes, so that a job can plan for them all. */
  private static final Duration LATE_NODE_TIMEOUT = Duration.ofSeconds(3);

  /**
   * For this long after a link is lost, the pool reports that more nodes are expected, because the
   * node may come back.
   */
  private static final Duration RECONNECT_GRACE = Duration.ofSeconds(10);

  private static final Logger LOG = LoggerFactory.getLogger(NodeLinkPool.class);

  private final TimerScheduler<Message> timers;
  private final RuntimeEnvironment environment;
  private final LinkTimeouts timeouts;
  private final Consumer<RemoteNodes> listener;
  private final Map<String, Connection> connections = new TreeMap<>();
  private final PieceDirectory directory = new PieceDirectory();
  private @Nullable RemoteNodes reported;

  private NodeLinkPool(
      ActorContext<Message> context,
      TimerScheduler<Message> timers,
      RuntimeEnvironment environment,
      LinkTimeouts timeouts,
      Consumer<RemoteNodes> listener) {
    super(context);
    this.timers = timers;
    this.environment = environment;
    this.timeouts = timeouts;
    this.listener = listener;
    environment.track("pieces that are being fetched", directory::openFetches);
  }

  public static Behavior<Message> create(
      RuntimeEnvironment environment, LinkTimeouts timeouts, Consumer<RemoteNodes> listener) {
    return Behaviors.withTimers(
        timers ->
            Behaviors.setup(
                context -> new NodeLinkPool(context, timers, environment, timeouts, listener)));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(NodeAnswered.class, this::onAnswer)
        .onMessage(LinkOpened.class, this::onLinkOpened)
        .onMessage(LinkEnded.class, this::onLinkEnded)
        .onMessage(LateNodesTimedOut.class, unused -> report(true))
        .onMessage(ReconnectGraceEnded.class, unused -> report(false))
        .onMessage(Close.class, this::onClose)
        .build();
  }

  private Behavior<Message> onClose(Close close) {
    connections.values().forEach(known -> known.link().tell(new NodeLink.Close()));
    return awaitLinks(close.onClosed());
  }

  private Behavior<Message> awaitLinks(Runnable onClosed) {
    if (connections.isEmpty()) {
      onClosed.run();
    }
    return Behaviors.receive(Message.class)
        .onMessage(
            LinkEnded.class,
            ended -> {
              connections.remove(ended.address());
              return awaitLinks(onClosed);
            })
        .onAnyMessage(unused -> Behaviors.same())
        .build();
  }

  private Behavior<Message> onAnswer(NodeAnswered answer) {
    Connection known = connections.get(answer.address());
    if (known == null) {
      connections.put(
          answer.address(), new Connection(answer, spawnLink(answer), Optional.empty()));
    } else if (known.answer().acceptor().equals(answer.acceptor())) {
      connections.put(answer.address(), new Connection(answer, known.link(), known.node()));
    } else {
      // The node has restarted, so the old session is gone. The node's next answer opens a new
      // link.
      getContext().stop(known.link());
    }
    return report(false);
  }

  private ActorRef<NodeLink.Message> spawnLink(NodeAnswered answer) {
    ActorRef<Message> self = getContext().getSelf();
    NodeLink.Target target = new NodeLink.Target(answer.address(), answer.acceptor());
    ActorRef<NodeLink.Message> link =
        getContext()
            .spawnAnonymous(
                NodeLink.create(
                    environment,
                    target,
                    timeouts,
                    directory,
                    node -> self.tell(new LinkOpened(node))),
                Dispatchers.JOB);
    getContext().watchWith(link, new LinkEnded(answer.address(), link));
    return link;
  }

  private Behavior<Message> onLinkOpened(LinkOpened opened) {
    RemoteWorkerNode node = opened.node();
    Connection known = connections.get(node.address());
    if (known != null && known.link().equals(node.link())) {
      LOG.info("using {} with {}", node.address(), MessageText.count(node.workers(), "worker"));
      connections.put(
          node.address(), new Connection(known.answer(), node.link(), Optional.of(node)));
      if (reported == null && !timers.isTimerActive(new LateNodesTimedOut())) {
        timers.startSingleTimer(new LateNodesTimedOut(), LATE_NODE_TIMEOUT);
      }
    }
    return report(false);
  }

  private Behavior<Message> onLinkEnded(LinkEnded ended) {
    if (requireNonNull(connections.remove(ended.address())).node().isPresent()) {
      timers.startSingleTimer(new ReconnectGraceEnded(), RECONNECT_GRACE);
    }
    return report(false);
  }

  private Behavior<Message> report(boolean overdue) {
    List<WorkerNode> open =
        connections.values().stream().<WorkerNode>flatMap(known -> known.node().stream()).toList();
    boolean moreExpected =
        timers.isTimerActive(new ReconnectGraceEnded())
            || open.size() < connections.size()
            || !connections.values().stream()
                .allMatch(known -> connections.keySet().containsAll(known.answer().peers()));
    RemoteNodes now = new RemoteNodes(open, moreExpected);
    boolean due = reported != null || overdue || (!moreExpected && !open.isEmpty());
    if (due && !now.equals(reported)) {
      reported = now;
      listener.accept(now);
    }
    return this;
  }
}
