package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import akka.actor.typed.javadsl.TimerScheduler;
import akka.actor.typed.receptionist.Receptionist;
import akka.cluster.typed.Cluster;
import dev.troupe.actors.internal.CoordinatorActor;
import dev.troupe.actors.internal.Crew;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Keeps a {@link Link} to each node that the receptionist lists, and reports the resulting workers.
 * The listing drops a silent node long before a death watch would.
 */
final class Recruiter extends AbstractBehavior<Object> {
  private record LinkEnded(ActorRef<Wire.Open> gate, ActorRef<Object> link) {}

  private record Relink() {}

  private record StopWaiting() {}

  /** How long the first report waits for the other nodes, so that a job can plan for them all. */
  private static final Duration MUSTER = Duration.ofSeconds(3);

  private static final Duration PAUSE_BEFORE_RELINKING = Duration.ofMillis(500);

  private final TimerScheduler<Object> timers;
  private final Consumer<List<Crew.Hand>> listener;
  private final Map<ActorRef<Wire.Open>, ActorRef<Object>> links = new HashMap<>();
  private final Map<ActorRef<Object>, List<Crew.Hand>> ready = new HashMap<>();
  private Set<ActorRef<Wire.Open>> listed = Set.of();
  private boolean mustered;

  private Recruiter(
      ActorContext<Object> context,
      TimerScheduler<Object> timers,
      Consumer<List<Crew.Hand>> listener) {
    super(context);
    this.timers = timers;
    this.listener = listener;
    context
        .getSystem()
        .receptionist()
        .tell(Receptionist.subscribe(Gate.KEY, context.getSelf().narrow()));
  }

  static Behavior<Object> create(Consumer<List<Crew.Hand>> listener) {
    return Behaviors.withTimers(
        timers -> Behaviors.setup(context -> new Recruiter(context, timers, listener)));
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Receptionist.Listing.class, this::onListing)
        .onMessage(Link.Ready.class, this::onReady)
        .onMessage(LinkEnded.class, this::onLinkEnded)
        .onMessage(Relink.class, unused -> link())
        .onMessage(StopWaiting.class, unused -> report(true))
        .build();
  }

  private Behavior<Object> onListing(Receptionist.Listing listing) {
    listed = listing.getServiceInstances(Gate.KEY);
    links.forEach(
        (gate, link) -> {
          if (!listed.contains(gate)) {
            getContext().stop(link);
          }
        });
    return link();
  }

  private Behavior<Object> link() {
    for (ActorRef<Wire.Open> gate : listed) {
      if (!links.containsKey(gate)) {
        ActorRef<Object> link =
            getContext()
                .spawnAnonymous(
                    Link.create(gate, getContext().getSelf().narrow()),
                    CoordinatorActor.JOB_DISPATCHER);
        getContext().watchWith(link, new LinkEnded(gate, link));
        links.put(gate, link);
      }
    }
    return this;
  }

  private Behavior<Object> onReady(Link.Ready link) {
    ready.put(link.link(), link.hands());
    if (!mustered && !timers.isTimerActive(StopWaiting.class)) {
      timers.startSingleTimer(StopWaiting.class, new StopWaiting(), MUSTER);
    }
    long expected =
        Roll.of(Cluster.get(getContext().getSystem())).stream()
            .filter(peer -> peer.isNode() && !peer.status().equals(Roll.UNREACHABLE))
            .count();
    return report(ready.size() >= expected);
  }

  private Behavior<Object> onLinkEnded(LinkEnded ended) {
    links.remove(ended.gate());
    ready.remove(ended.link());
    timers.startSingleTimer(new Relink(), PAUSE_BEFORE_RELINKING);
    return report(false);
  }

  private Behavior<Object> report(boolean complete) {
    mustered |= complete;
    if (mustered) {
      listener.accept(
          ready.values().stream()
              .flatMap(List::stream)
              .sorted(Comparator.comparing(Crew.Hand::node))
              .toList());
    }
    return this;
  }
}
