package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.SupervisorStrategy;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.BlockCache;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.Environment;
import dev.troupe.actors.internal.LocalNode;
import dev.troupe.actors.internal.WorkerNode;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where clients reach a node's workers: it owns them, and opens a {@link ClientSession} for each
 * link. If it fails, or a worker ends, its sessions close and it starts again with new workers.
 */
public final class Gateway extends AbstractBehavior<Gateway.Message> {
  sealed interface Message {}

  private record OpenRequested(ActorRef<Wire.Frame> client) implements Message {}

  private record SessionEnded(ActorRef<Wire.Frame> client) implements Message {}

  /** What a node's sessions share. It all outlasts a restart of the node's ActorSystem. */
  public record Resources(
      Environment environment, BlockCache cache, Timeouts timeouts, Consumer<String> notices) {}

  private final Resources resources;
  private final WorkerNode workers;
  private final Map<ActorRef<Wire.Frame>, ActorRef<ClientSession.Message>> sessions =
      new HashMap<>();

  private Gateway(ActorContext<Message> context, int workerCount, Resources resources) {
    super(context);
    this.resources = resources;
    workers = LocalNode.spawn(context, workerCount, resources.environment());
    resources.environment().track("sessions", sessions::size);
  }

  public static Behavior<Wire.Open> create(int workers, Resources resources) {
    Behavior<Message> supervised =
        Behaviors.supervise(
                Behaviors.<Message>setup(context -> new Gateway(context, workers, resources)))
            .onFailure(SupervisorStrategy.restart().withLimit(10, Duration.ofMinutes(1)));
    return Behaviors.transformMessages(
        Wire.Open.class,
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
    sessions.computeIfAbsent(open.client(), this::spawnSession).tell(new ClientSession.Introduce());
    return this;
  }

  private ActorRef<ClientSession.Message> spawnSession(ActorRef<Wire.Frame> client) {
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
