package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.Supervision;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.actors.internal.worker.BlockCache;
import dev.troupe.actors.internal.worker.LocalWorkerNode;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where clients reach a node's workers: it owns them, and opens a {@link ClientSession} for each
 * link. If it fails, or a worker ends, its sessions close and it starts again with new workers.
 */
public final class SessionAcceptor extends AbstractBehavior<SessionAcceptor.Message> {
  sealed interface Message {}

  private record OpenRequested(ActorRef<WireMessage.Frame> client) implements Message {}

  private record SessionEnded(ActorRef<WireMessage.Frame> client) implements Message {}

  /** What a node's sessions share. It all outlasts a restart of the node's ActorSystem. */
  public record Resources(
      RuntimeEnvironment environment,
      BlockCache cache,
      LinkTimeouts timeouts,
      Consumer<String> notices) {}

  private final Resources resources;
  private final WorkerNode workers;
  private final Map<ActorRef<WireMessage.Frame>, ActorRef<ClientSession.Message>> sessions =
      new HashMap<>();

  private SessionAcceptor(ActorContext<Message> context, int workerCount, Resources resources) {
    super(context);
    this.resources = resources;
    workers = LocalWorkerNode.spawn(context, workerCount, resources.environment());
    resources.environment().track("sessions", sessions::size);
  }

  public static Behavior<WireMessage.Open> create(int workers, Resources resources) {
    Behavior<Message> supervised =
        Supervision.ofSessionAcceptor(
            Behaviors.<Message>setup(context -> new SessionAcceptor(context, workers, resources)));
    return Behaviors.transformMessages(
        WireMessage.Open.class,
        supervised,
        cases -> cases.matchAny(open -> new OpenRequested(open.client())));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(OpenRequested.class, this::onOpen)
        .onMessage(SessionEnded.class, this::onSessionEnded)
        .onSignal(PostStop.class, unused -> onStopped())
        .build();
  }

  private Behavior<Message> onOpen(OpenRequested open) {
    sessions
        .computeIfAbsent(open.client(), this::spawnSession)
        .tell(new ClientSession.SendOpened());
    return this;
  }

  private ActorRef<ClientSession.Message> spawnSession(ActorRef<WireMessage.Frame> client) {
    ActorRef<ClientSession.Message> session =
        getContext()
            .spawnAnonymous(ClientSession.create(resources, workers, client), Dispatchers.JOB);
    getContext().watchWith(session, new SessionEnded(client));
    return session;
  }

  private Behavior<Message> onSessionEnded(SessionEnded ended) {
    sessions.remove(ended.client());
    return this;
  }

  private Behavior<Message> onStopped() {
    sessions.clear();
    return this;
  }
}
