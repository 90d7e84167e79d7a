package dev.troupe.actors.internal.cluster.client;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Terminated;
import akka.actor.typed.eventstream.EventStream;
import akka.actor.typed.javadsl.Behaviors;
import akka.remote.artery.QuarantinedEvent;
import akka.remote.artery.ThisActorSystemQuarantinedEvent;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.cluster.RestartingActorSystem;
import dev.troupe.actors.internal.cluster.node.MemberView;
import dev.troupe.actors.internal.facade.BlockingWaits;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.WorkerProvider;
import dev.troupe.internal.DaemonThreads;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Supplies a coordinator with the workers of a cluster. The client is not a member of the Akka
 * Cluster, so neither its actions nor its failures can change the membership.
 */
public final class ClusterClient implements WorkerProvider {
  private static final Duration RETRY_INTERVAL = Duration.ofSeconds(5);
  private static final Duration FLUSH_TIMEOUT = Duration.ofSeconds(1);
  private static final Logger LOG = LoggerFactory.getLogger(ClusterClient.class);

  private final ClusterConfig clusterConfig;
  private final boolean persistent;
  private final CompletableFuture<Void> firstAnswer = new CompletableFuture<>();
  private final CompletableFuture<Void> hasWorkers = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();

  /**
   * Held while an ActorSystem starts or terminates, which is slow. The listeners are guarded by
   * this object's monitor instead.
   */
  private final Object systemLock = new Object();

  private @Nullable RestartingActorSystem system;
  private volatile @Nullable ActorRef<NodeLinkPool.Message> links;
  private Consumer<RemoteNodes> onNodes = nodes -> {};
  private Consumer<JobFailedException> onFailure = failure -> {};
  private RemoteNodes latest = RemoteNodes.NONE;
  private boolean connecting;

  /** Creates a client. A persistent one retries after every failure, until it is closed. */
  public ClusterClient(DefaultSettings settings, boolean persistent) {
    this.persistent = persistent;
    clusterConfig = ClusterConfig.of(settings, false);
  }

  @Override
  public Duration workerWait() {
    return clusterConfig.duration("worker-wait");
  }

  @Override
  public synchronized void start(
      Consumer<RemoteNodes> onNodes, Consumer<JobFailedException> onFailure) {
    this.onNodes = onNodes;
    this.onFailure = onFailure;
    onNodes.accept(latest);
    beginConnecting();
  }

  /** Connects in the background. Calling this before {@link #start} saves time, and is optional. */
  public synchronized void beginConnecting() {
    if (connecting) {
      return;
    }
    connecting = true;
    DaemonThreads.run(
        () -> {
          do {
            try {
              connect();
            } catch (Throwable thrown) {
              fail(thrown);
            }
          } while ((persistent || isConnected())
              && !BlockingWaits.anyWithin(RETRY_INTERVAL, closed));
        });
  }

  /**
   * Waits until the cluster has supplied workers, or throws an exception that says why it has not.
   */
  public void awaitWorkers() {
    // Connecting has its own timeouts. This one catches a start that hangs in a step that they do
    // not cover.
    Duration longest = clusterConfig.duration("connect-timeout").plus(workerWait()).plusMinutes(2);
    if (!BlockingWaits.anyWithin(longest, hasWorkers)) {
      throw ConnectivityProbe.noWorkersFailure(
          "the client did not start within " + longest.toSeconds() + " s");
    }
  }

  @Override
  public void close() {
    closed.complete(null);
    hasWorkers.completeExceptionally(
        new JobFailedException(JobFailedException.Reason.CANCELLED, "the client was closed", null));
    synchronized (systemLock) {
      closeLinks();
      if (system != null) {
        system.close();
      }
    }
  }

  /**
   * Gives the links a moment to tell the nodes how the last jobs have ended. Terminating the
   * ActorSystem would discard the messages that they have yet to send.
   */
  private void closeLinks() {
    ActorRef<NodeLinkPool.Message> pool = links;
    links = null;
    if (pool != null) {
      CompletableFuture<Void> flushed = new CompletableFuture<>();
      pool.tell(new NodeLinkPool.Close(() -> flushed.complete(null)));
      flushed.completeOnTimeout(null, FLUSH_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS).join();
    }
  }

  private synchronized void report(RemoteNodes now) {
    latest = now;
    onNodes.accept(now);
    if (!now.nodes().isEmpty()) {
      hasWorkers.complete(null);
    }
  }

  private synchronized void fail(Throwable thrown) {
    JobFailedException failure = BlockingWaits.asJobFailure(thrown);
    LOG.warn("cannot use the cluster: {}", failure.getMessage());
    onFailure.accept(failure);
    if (!persistent) {
      hasWorkers.completeExceptionally(failure);
    }
  }

  private boolean isConnected() {
    return hasWorkers.isDone() && !hasWorkers.isCompletedExceptionally();
  }

  /** Returns when the client is closed, and throws if its ActorSystem cannot be kept running. */
  private void connect() {
    if (!persistent && !isConnected()) {
      new ConnectivityProbe(clusterConfig).requireReachableSeed();
    }
    RestartingActorSystem started;
    synchronized (systemLock) {
      if (closed.isDone()) {
        return;
      }
      started =
          new RestartingActorSystem(clusterConfig, guardian(), () -> report(RemoteNodes.NONE));
      system = started;
    }
    try {
      awaitFirstWorkers(started.ended());
    } catch (JobFailedException e) {
      fail(e);
    }
    BlockingWaits.await(started.ended());
  }

  private void awaitFirstWorkers(CompletableFuture<Void> ended) {
    if (!BlockingWaits.anyWithin(
        clusterConfig.duration("connect-timeout"), hasWorkers, firstAnswer, ended)) {
      throw ConnectivityProbe.noWorkersFailure(
          "no node answers: " + new ConnectivityProbe(clusterConfig).explain());
    }
    if (!BlockingWaits.anyWithin(workerWait(), hasWorkers, ended)) {
      throw ConnectivityProbe.noWorkersFailure(
          "no worker came within %d s; see what troupe status says of %s"
              .formatted(
                  workerWait().toSeconds(),
                  clusterConfig.seeds().given().stream()
                      .map(Endpoint::toString)
                      .collect(Collectors.joining(","))));
    }
  }

  /**
   * The guardian actor. If any of its children stops, the ActorSystem terminates and is replaced by
   * a new one.
   */
  private Behavior<Void> guardian() {
    return Behaviors.setup(
        context -> {
          ActorRef<NodeLinkPool.Message> pool =
              context.spawn(
                  NodeLinkPool.create(
                      RuntimeEnvironment.REAL, LinkTimeouts.of(clusterConfig), this::report),
                  "links");
          links = pool;
          context.watch(pool);
          context.watch(
              context.spawn(
                  NodeDiscovery.create(clusterConfig, reply -> onReply(reply, pool)), "discovery"));
          context.watch(context.spawn(stopOn(QuarantinedEvent.class), "quarantining"));
          context.watch(
              context.spawn(stopOn(ThisActorSystemQuarantinedEvent.class), "quarantined"));
          return Behaviors.receive(Void.class)
              .onSignal(Terminated.class, unused -> Behaviors.stopped())
              .build();
        });
  }

  private void onReply(WireMessage.HelloReply reply, ActorRef<NodeLinkPool.Message> pool) {
    if (reply instanceof WireMessage.NodeReport report) {
      firstAnswer.complete(null);
      List<String> peers =
          MemberView.upMembers(report.members()).map(WireMessage.Peer::address).toList();
      pool.tell(new NodeLinkPool.NodeAnswered(report.node(), report.acceptor(), peers));
    } else if (reply instanceof WireMessage.OtherVersion other) {
      firstAnswer.completeExceptionally(
          ConnectivityProbe.noWorkersFailure(
              ClusterConfig.versionMismatchMessage(
                  other.node(), other.version(), clusterConfig.version())));
    }
  }

  /**
   * An actor that stops on a quarantine event, and so causes the ActorSystem to be replaced. Two
   * systems that Artery has quarantined from each other cannot communicate until one of them is
   * replaced.
   */
  private static <T> Behavior<T> stopOn(Class<T> event) {
    return Behaviors.setup(
        context -> {
          context
              .getSystem()
              .eventStream()
              .tell(new EventStream.Subscribe<>(event, context.getSelf()));
          return Behaviors.receiveMessage(
              quarantine -> {
                LOG.warn("reconnecting, because of {}", quarantine);
                return Behaviors.stopped();
              });
        });
  }
}
