package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.Dispatchers;
import dev.troupe.actors.internal.Supervision;
import dev.troupe.actors.internal.worker.LocalWorkerNode;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.HashMap;
import java.util.Map;

/**
 * Where clients reach a node's workers: it owns them, and opens a {@link ClientSession} for each
 * link. It also answers operators' questions about jobs. If it fails, or a worker ends, its
 * sessions close and it starts again with new workers.
 */
public final class SessionAcceptor extends AbstractBehavior<SessionAcceptor.Message> {
  sealed interface Message {}

  private record Requested(WireMessage.NodeRequest request) implements Message {}

  private record SessionEnded(ActorRef<WireMessage.Frame> client) implements Message {}

  private final ClientSession.Host host;
  private final Map<ActorRef<WireMessage.Frame>, ActorRef<ClientSession.Message>> sessions =
      new HashMap<>();

  private SessionAcceptor(ActorContext<Message> context, int workerCount, NodeResources resources) {
    super(context);
    host =
        new ClientSession.Host(
            resources,
            LocalWorkerNode.spawn(context, workerCount, resources.environment()),
            context.spawn(BlockServer.create(resources), "blocks", Dispatchers.JOB));
    context.watch(host.blockServer());
    resources
        .environment()
        .track(
            "held blocks and listed jobs",
            () -> resources.cache().heldCount() + resources.jobs().size());
    resources.environment().track("sessions", sessions::size);
    resources.environment().track("claims on a node's budget", resources.budget()::size);
  }

  public static Behavior<WireMessage.NodeRequest> create(int workers, NodeResources resources) {
    Behavior<Message> supervised =
        Supervision.ofSessionAcceptor(
            Behaviors.<Message>setup(context -> new SessionAcceptor(context, workers, resources)));
    return Behaviors.transformMessages(
        WireMessage.NodeRequest.class, supervised, cases -> cases.matchAny(Requested::new));
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Requested.class, requested -> onRequest(requested.request()))
        .onMessage(SessionEnded.class, this::onSessionEnded)
        .onSignal(PostStop.class, unused -> onStopped())
        .build();
  }

  private Behavior<Message> onRequest(WireMessage.NodeRequest request) {
    NodeResources resources = host.resources();
    if (request instanceof WireMessage.Open open) {
      sessions
          .computeIfAbsent(open.client(), this::spawnSession)
          .tell(new ClientSession.SendOpened());
    } else if (request instanceof WireMessage.ListJobs list) {
      resources.environment().send(list.replyTo(), resources.jobs().list(list.first()));
    } else if (request instanceof WireMessage.CancelJob cancel) {
      resources.environment().send(cancel.replyTo(), resources.jobs().cancel(cancel.job()));
    }
    return this;
  }

  private ActorRef<ClientSession.Message> spawnSession(ActorRef<WireMessage.Frame> client) {
    ActorRef<ClientSession.Message> session =
        getContext().spawnAnonymous(ClientSession.create(host, client), Dispatchers.JOB);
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
