package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.receptionist.Receptionist;
import akka.actor.typed.receptionist.ServiceKey;
import akka.cluster.typed.Cluster;
import dev.troupe.actors.internal.CoordinatorActor;
import dev.troupe.actors.internal.Worker;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A node's face to its clients: it owns the workers, and opens a {@link ClientSession} for each
 * link.
 */
final class Gate extends AbstractBehavior<Object> {
  static final ServiceKey<Wire.Open> KEY = ServiceKey.create(Wire.Open.class, "troupe-nodes");

  private record Closed(ActorRef<Wire.Frame> client) {}

  private final List<ActorRef<WorkerCommand>> workers;
  private final BlockCache cache;
  private final Consumer<String> notices;
  private final Map<ActorRef<Wire.Frame>, ActorRef<Wire.Frame>> sessions = new HashMap<>();

  private Gate(
      ActorContext<Object> context, int count, BlockCache cache, Consumer<String> notices) {
    super(context);
    this.notices = notices;
    this.cache = cache;
    workers =
        IntStream.range(0, count)
            .mapToObj(i -> context.spawn(Worker.create(), "worker-" + i, Worker.DISPATCHER))
            .toList();
    // The receptionist cannot watch one reference as both a subscriber and a service.
    context
        .getSystem()
        .receptionist()
        .tell(
            Receptionist.subscribe(
                KEY, context.messageAdapter(Receptionist.Listing.class, listing -> listing)));
  }

  static Behavior<Object> create(int workers, BlockCache cache, Consumer<String> notices) {
    return Behaviors.setup(context -> new Gate(context, workers, cache, notices));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Wire.Open.class, this::onOpen)
        .onMessage(Closed.class, this::onClosed)
        .onMessage(Receptionist.Listing.class, this::onListing)
        .build();
  }

  /**
   * Registers at first, and again if word of this node's removal reaches a cluster that kept it.
   */
  private Behavior<Object> onListing(Receptionist.Listing listing) {
    ActorRef<Wire.Open> self = getContext().getSelf().narrow();
    if (!listing.getAllServiceInstances(KEY).contains(self)) {
      getContext().getSystem().receptionist().tell(Receptionist.register(KEY, self));
    }
    return this;
  }

  private Behavior<Object> onOpen(Wire.Open open) {
    // Akka ignores a watch on anyone but a member. The link will ask again.
    String client = Endpoint.of(open.client().path().address()).toString();
    if (Roll.of(Cluster.get(getContext().getSystem())).stream()
        .noneMatch(peer -> peer.address().equals(client))) {
      return this;
    }
    ActorRef<Wire.Frame> session = sessions.computeIfAbsent(open.client(), this::spawnSession);
    open.client().tell(new Wire.Opened(session, workers.size(), cache.budget()));
    return this;
  }

  private ActorRef<Wire.Frame> spawnSession(ActorRef<Wire.Frame> client) {
    ActorRef<Object> session =
        getContext()
            .spawnAnonymous(
                ClientSession.create(client, workers, cache, notices),
                CoordinatorActor.JOB_DISPATCHER);
    getContext().watchWith(session, new Closed(client));
    return session.narrow();
  }

  private Behavior<Object> onClosed(Closed closed) {
    sessions.remove(closed.client());
    return this;
  }
}
