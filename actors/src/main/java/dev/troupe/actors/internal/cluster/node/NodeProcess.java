package dev.troupe.actors.internal.cluster.node;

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
import dev.troupe.NodeMetric;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.cluster.RestartingActorSystem;
import dev.troupe.actors.internal.cluster.client.ConnectivityProbe;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.graph.BadInputException;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.code.RegisteredCode;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Runs a worker node. Its ActorSystem holds a {@link SessionAcceptor}, which serves clients, and a
 * {@link NodeMembership}, which keeps the node in the cluster.
 */
public final class NodeProcess implements AutoCloseable {
  private final ClusterConfig clusterConfig;
  private final int workers;
  private final NodeResources resources;
  private final KnownNodes known;
  private final CompletableFuture<JobFailedException> versionRejection = new CompletableFuture<>();
  private final RestartingActorSystem system;
  private volatile boolean isReady;

  @SuppressWarnings("FutureReturnValueIgnored") // Passing on the refusal cannot fail.
  public NodeProcess(ClusterConfig clusterConfig, DefaultSettings settings) {
    this.clusterConfig = clusterConfig;
    if (clusterConfig.self().port() == 0) {
      throw new BadInputException(
          "a node needs a fixed port, at which the others can find it again");
    }
    workers = settings.workers();
    resources =
        NodeResources.of(
            RuntimeEnvironment.REAL,
            (long) (Heap.maxBytes() * clusterConfig.cacheShare()),
            settings.memoryBudget(),
            new RegisteredCode(settings.registered()),
            LinkTimeouts.of(clusterConfig));
    known = new KnownNodes(clusterConfig.seeds());
    system =
        new RestartingActorSystem(
            clusterConfig, Behaviors.setup(this::startActors), () -> isReady = false);
    versionRejection.thenAccept(system::fail);
  }

  public String address() {
    return clusterConfig.self().toString();
  }

  public boolean isReady() {
    return isReady && !system.ended().isDone();
  }

  public List<NodeMetric> metrics() {
    return NodeMetrics.of(resources, workers);
  }

  public void awaitEnd() {
    BlockingWaits.await(system.ended());
  }

  @Override
  public void close() {
    isReady = false;
    system.close();
  }

  /**
   * Sets up the guardian actor. If either child stops, the ActorSystem terminates and is replaced
   * by a new one.
   */
  private Behavior<Void> startActors(ActorContext<Void> context) {
    ActorRef<WireMessage.NodeRequest> acceptor =
        context.spawn(SessionAcceptor.create(workers, resources), "gateway");
    ActorRef<WireMessage.Hello> membership =
        context.spawn(
            NodeMembership.create(clusterConfig, workers, acceptor, known, new MembershipNotices()),
            NodeMembership.NAME);
    context.watch(acceptor);
    context.watch(membership);
    ActorSystem<Void> own = context.getSystem();
    // Leaving a cluster takes a while, so close the sessions first. The clients can then reassign
    // their tasks without waiting.
    CoordinatedShutdown.get(own)
        .addTask(
            CoordinatedShutdown.PhaseServiceUnbind(),
            "close-sessions",
            () -> {
              Adapter.toClassic(acceptor)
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

  private final class MembershipNotices implements NodeMembership.Listener {
    private volatile boolean isUp;

    @Override
    public void up(long nodes) {
      isUp = true;
      isReady = true;
      clusterConfig
          .notices()
          .accept(
              "%s is up with %s, in a cluster of %s"
                  .formatted(
                      address(),
                      MessageText.count(workers, "worker"),
                      MessageText.count(nodes, "node")));
    }

    @Override
    public void stillJoining(boolean anyAnswer) {
      // Probing blocks, so it must not run on the actor's thread.
      DaemonThreads.run(
          () -> {
            String why = anyAnswer ? "" : new ConnectivityProbe(clusterConfig).explain();
            if (isUp) {
              return;
            }
            clusterConfig
                .notices()
                .accept(
                    "still trying to join: "
                        + (why.isEmpty() ? "no node has admitted this one yet" : why));
          });
    }

    @Override
    public void rejoining(String why) {
      isReady = false;
      clusterConfig.notices().accept(why + "; starting again to join them");
    }

    @Override
    public void refusedBy(WireMessage.OtherVersion other) {
      String why =
          ClusterConfig.versionMismatchMessage(
              other.node(), other.version(), clusterConfig.version());
      if (known.everJoined()) {
        clusterConfig.notices().accept("cannot rejoin: " + why);
      } else {
        versionRejection.complete(ConnectivityProbe.noWorkersFailure(why));
      }
    }
  }
}
