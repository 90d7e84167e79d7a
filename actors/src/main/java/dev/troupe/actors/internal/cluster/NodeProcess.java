package dev.troupe.actors.internal.cluster;

import akka.Done;
import akka.actor.CoordinatedShutdown;
import akka.actor.PoisonPill;
import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.Behavior;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Adapter;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.BlockCache;
import dev.troupe.actors.internal.Choices;
import dev.troupe.actors.internal.Environment;
import dev.troupe.actors.internal.Futures;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.Background;
import dev.troupe.internal.Words;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.wire.Wire;
import java.util.concurrent.CompletableFuture;

/** A worker node: a {@link Gateway} for its clients, and a {@link NodeMembership} for its peers. */
public final class NodeProcess implements AutoCloseable {
  private final Setup setup;
  private final int workers;
  private final Gateway.Resources resources;
  private final KnownNodes known;
  private final CompletableFuture<JobFailedException> refusal = new CompletableFuture<>();
  private final RestartingSystem system;

  @SuppressWarnings("FutureReturnValueIgnored") // Passing on the refusal cannot fail.
  public NodeProcess(Choices settings) {
    setup = Setup.of(settings, true);
    if (setup.self().port() == 0) {
      throw new BadInputException(
          "a node needs a fixed port, at which the others can find it again");
    }
    workers = settings.workers();
    BlockCache cache =
        new BlockCache((long) (Runtime.getRuntime().maxMemory() * setup.cacheShare()));
    resources = new Gateway.Resources(Environment.REAL, cache, Timeouts.of(setup), setup.notices());
    known = new KnownNodes(setup.seeds());
    system = new RestartingSystem(setup, Behaviors.setup(this::startActors), () -> {});
    refusal.thenAccept(system::fail);
  }

  public String address() {
    return setup.self().toString();
  }

  public void awaitEnd() {
    Futures.await(system.ended());
  }

  @Override
  public void close() {
    system.close();
  }

  /** If either child ends, so does the system, and a new one takes its place. */
  private Behavior<Void> startActors(ActorContext<Void> context) {
    ActorRef<Wire.Open> gateway = context.spawn(Gateway.create(workers, resources), "gateway");
    ActorRef<Wire.Hello> membership =
        context.spawn(
            NodeMembership.create(setup, workers, gateway, known, new Notices()),
            NodeMembership.NAME);
    context.watch(gateway);
    context.watch(membership);
    ActorSystem<Void> own = context.getSystem();
    // Leaving a cluster takes a while. The clients get their tasks back before that.
    CoordinatedShutdown.get(own)
        .addTask(
            CoordinatedShutdown.PhaseServiceUnbind(),
            "close-sessions",
            () -> {
              Adapter.toClassic(gateway)
                  .tell(PoisonPill.getInstance(), akka.actor.ActorRef.noSender());
              return CompletableFuture.completedFuture(Done.done());
            });
    return Behaviors.receive(Void.class)
        .onSignal(
            Terminated.class,
            unused -> {
              own.terminate();
              return Behaviors.same();
            })
        .build();
  }

  private final class Notices implements NodeMembership.Listener {
    @Override
    public void up(long nodes) {
      setup
          .notices()
          .accept(
              "%s is up with %s, in a cluster of %s"
                  .formatted(
                      address(), Words.count(workers, "worker"), Words.count(nodes, "node")));
    }

    @Override
    public void stillJoining(boolean anyAnswer) {
      // Probing blocks, which an actor must not.
      Background.run(
          () -> {
            String why = anyAnswer ? "" : new ConnectivityProbe(setup).explain();
            setup
                .notices()
                .accept(
                    "still trying to join: "
                        + (why.isEmpty() ? "no node has admitted this one yet" : why));
          });
    }

    @Override
    public void rejoining(String why) {
      setup.notices().accept(why + "; starting again to join them");
    }

    @Override
    public void refusedBy(Wire.OtherVersion other) {
      String why = Setup.mismatch(other.node(), other.version(), setup.version());
      if (known.everJoined()) {
        setup.notices().accept("cannot rejoin: " + why);
      } else {
        refusal.complete(ConnectivityProbe.failure(why));
      }
    }
  }
}
