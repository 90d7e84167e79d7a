package dev.troupe.actors.internal.cluster;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.internal.Words;
import dev.troupe.protocol.internal.wire.Wire;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A node's or a client's place in a cluster, across ActorSystems: Akka lets a system join only
 * once, so a member that was removed needs a new one. These systems are Troupe's own.
 */
final class Membership implements AutoCloseable {
  /** How long a node that could start a cluster first looks for one. */
  private static final Duration SEARCH = Duration.ofSeconds(5);

  private static final Duration BETWEEN_COMPLAINTS = Duration.ofSeconds(30);

  private final Setup setup;
  private final int workers;
  private final Behavior<Object> resident;
  private final Runnable onSystemEnded;
  private final Set<Endpoint> acquaintances = ConcurrentHashMap.newKeySet();
  private final CompletableFuture<Void> firstAnswer = new CompletableFuture<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile ActorSystem<Object> system;
  private volatile boolean everJoined;
  private volatile boolean joined;
  private volatile List<Wire.Peer> chosen = List.of();
  private volatile String lastTold = "";

  /** Each system runs a {@link Greeter} and the resident. */
  Membership(Setup setup, int workers, Behavior<Object> resident, Runnable onSystemEnded) {
    this.setup = setup;
    this.workers = workers;
    this.resident = resident;
    this.onSystemEnded = onSystemEnded;
    acquaintances.addAll(setup.seeds());
    system = startSystem();
    Thread keeper = new Thread(this::keep, "troupe-membership");
    keeper.setDaemon(true);
    keeper.start();
  }

  Setup setup() {
    return setup;
  }

  int workers() {
    return workers;
  }

  Set<Endpoint> acquaintances() {
    return acquaintances;
  }

  /** Completes when some node has answered. */
  CompletableFuture<Void> firstAnswer() {
    return firstAnswer;
  }

  /** Completes when this is closed, or fails when the cluster has refused it. */
  CompletableFuture<Void> ended() {
    return ended;
  }

  void meet(Endpoint node) {
    acquaintances.add(node);
  }

  void answered() {
    firstAnswer.complete(null);
  }

  /** Two nodes that both start a cluster do no harm, as the two then merge. */
  boolean mayFound(Duration searched) {
    if (!setup.isNode()) {
      return false;
    }
    boolean first = !everJoined && setup.seeds().isEmpty();
    return first
        || ((everJoined || setup.seeds().contains(setup.self())) && searched.compareTo(SEARCH) > 0);
  }

  /** After yielding to a cluster, a member does not at once go back to the one that it left. */
  boolean mayJoin(Wire.Census census, Duration searched) {
    return chosen.isEmpty()
        || searched.compareTo(SEARCH.dividedBy(2)) > 0
        || chosen.stream().anyMatch(peer -> peer.address().equals(census.node()));
  }

  void joined(long nodes) {
    everJoined = true;
    joined = true;
    chosen = List.of();
    String who =
        setup.isNode()
            ? setup.self() + " is up with " + Words.count(workers, "worker") + ","
            : "this client is";
    tell(who + " in a cluster of " + Words.count(nodes, "node"));
  }

  /** Starts again, to join these members if it can. */
  void rejoin(List<Wire.Peer> members) {
    chosen = members;
    members.stream()
        .filter(Wire.Peer::isNode)
        .forEach(peer -> meet(Endpoint.parse(peer.address())));
    system.terminate();
  }

  void refused(String why) {
    if (everJoined) {
      tell("cannot rejoin: " + why);
    } else {
      ended.completeExceptionally(Reach.failure(why));
    }
  }

  /** Says each thing once, however often it recurs in a row. */
  void tell(String notice) {
    if (!notice.equals(lastTold)) {
      lastTold = notice;
      setup.notices().accept(notice);
    }
  }

  /** Stops the resident, so that its work moves on at once, and leaves the cluster. */
  @Override
  public void close() {
    ActorSystem<Object> last;
    synchronized (this) {
      ended.complete(null);
      last = system;
    }
    last.tell(resident);
    last.terminate();
    last.getWhenTerminated().toCompletableFuture().join();
  }

  private ActorSystem<Object> startSystem() {
    joined = false;
    return setup.startSystem(
        Behaviors.setup(
            context -> {
              context.spawn(Greeter.create(this), Greeter.NAME);
              ActorRef<Object> child = context.spawn(resident, "resident");
              return Behaviors.receiveMessage(
                  dismissal -> {
                    context.stop(child);
                    return Behaviors.ignore();
                  });
            }));
  }

  private void keep() {
    try {
      while (!ended.isDone()) {
        awaitEnd(system);
        onSystemEnded.run();
        synchronized (this) {
          if (!ended.isDone()) {
            tell("no longer in the cluster; joining it again");
            system = startSystem();
          }
        }
      }
    } catch (RuntimeException | InterruptedException | ExecutionException e) {
      ended.completeExceptionally(e);
    }
  }

  private void awaitEnd(ActorSystem<Object> current)
      throws InterruptedException, ExecutionException {
    for (Duration wait = Duration.ofSeconds(3); ; wait = BETWEEN_COMPLAINTS) {
      try {
        current
            .getWhenTerminated()
            .toCompletableFuture()
            .get(wait.toMillis(), TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException stillRunning) {
        if (!joined && setup.isNode() && !ended.isDone()) {
          setup
              .notices()
              .accept(
                  "still trying to join: "
                      + (firstAnswer.isDone()
                          ? "no node has admitted this one yet"
                          : new Reach(setup).explain()));
        }
      }
    }
  }
}
