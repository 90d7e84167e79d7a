package dev.troupe.actors.internal.simulation;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.cluster.client.NodeLinkPool;
import dev.troupe.actors.internal.cluster.node.NodeResources;
import dev.troupe.actors.internal.cluster.node.SessionAcceptor;
import dev.troupe.actors.internal.coordinator.CoordinatorProxy;
import dev.troupe.actors.internal.scheduler.RemoteNodes;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.actors.internal.scheduler.WorkerProvider;
import dev.troupe.actors.internal.worker.FailingWorkers;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.protocol.Command;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.code.RegisteredCode;
import dev.troupe.protocol.internal.wire.WireMessage;
import dev.troupe.testing.SampleCode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * A cluster whose nodes and clients are simulated processes on one {@link EventLoop}. They run the
 * real session acceptors, sessions, workers, links and coordinators. This class takes the place of
 * node discovery.
 */
final class SimulatedCluster {
  record Node(
      String process,
      String address,
      ActorRef<WireMessage.NodeRequest> acceptor,
      int workers,
      long memory) {}

  /** A simulated client. {@code pool} is null if it runs its jobs locally, without the cluster. */
  record Client(
      String process, ActorRef<Command> coordinator, ActorRef<NodeLinkPool.Message> pool) {}

  /**
   * How finely work is cut: into tasks, into a worker's slices, and into the chunks that nodes send
   * each other.
   */
  record Grain(TaskSizes tasks, int mostSliceWork, int peerChunkBytes) {
    /** Cuts the work on a tiny graph as that on a large one is cut. */
    static final Grain TINY = new Grain(new TaskSizes(60, 4, 600, 200, 500), 20_000, 256);
  }

  /**
   * Sees each chunk that a node sends to another, and gives what is sent in its place, if anything.
   */
  interface PeerFaults {
    Optional<WireMessage.PieceChunk> apply(String sender, WireMessage.PieceChunk chunk);
  }

  private record Gauge(String process, String what, IntSupplier count) {}

  private static final LinkTimeouts TIMEOUTS = new LinkTimeouts(20, 60);
  private static final RegisteredCode CODE =
      new RegisteredCode(List.of(SampleCode.TwoHops.class, SampleCode.Distances.class));

  private final EventLoop loop;
  private final SimulatedNetwork network;
  private final Grain grain;
  private final Runnable onChunk;
  private final PeerFaults peerFaults;
  private final Map<String, ActorRef<?>> processes = new HashMap<>();
  private final List<Gauge> gauges = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Client> clients = new ArrayList<>();
  private final Set<String> addresses = new TreeSet<>();
  private final Map<JobId, Integer> throwsByJob = new HashMap<>();
  private ActorRef<SimulatedSystem.Action> root;
  private int started;
  private double throwRate;

  /**
   * {@code onChunk} is called whenever a chunk of a job's data is sent, which is when a fault does
   * the most harm.
   */
  SimulatedCluster(
      EventLoop loop,
      SimulatedNetwork network,
      Grain grain,
      Runnable onChunk,
      PeerFaults peerFaults) {
    this.grain = grain;
    this.peerFaults = peerFaults;
    this.loop = loop;
    this.network = network;
    this.onChunk = onChunk;
    SimulatedSystem.SYSTEM.tell(
        context -> root = context.spawn(SimulatedSystem.actionRunner(), EventLoop.ROOT));
    loop.runFor(Duration.ofSeconds(1));
    discover();
  }

  List<Node> nodes() {
    return nodes;
  }

  /** From now on this share of the tasks throws after its first slice, at most twice per job. */
  void setTaskFailureRate(double rate) {
    throwRate = rate;
  }

  /** {@code memory} is for graphs, and the node's budget for working memory is five times that. */
  void startNode(String address, int workers, long memory) {
    String process = "node-" + started++;
    addresses.add(address);
    NodeResources resources =
        NodeResources.of(environment(process), memory, OptionalLong.of(5 * memory), CODE, TIMEOUTS);
    startProcess(
        process,
        context -> {
          ActorRef<WireMessage.NodeRequest> acceptor =
              context.spawn(SessionAcceptor.create(workers, resources), "gateway");
          nodes.add(new Node(process, address, acceptor, workers, memory));
        });
  }

  /**
   * Starts a client. The given function can wrap each node that the scheduler sees, to intercept
   * its calls.
   */
  Client startClient(
      DefaultSettings settings, boolean onCluster, UnaryOperator<WorkerNode> nodeWrapper) {
    String process = "client-" + started++;
    RuntimeEnvironment environment = environment(process);
    Provider provider = new Provider(nodeWrapper);
    int before = clients.size();
    startProcess(
        process,
        context ->
            clients.add(
                new Client(
                    process,
                    context.spawn(
                        CoordinatorProxy.create(
                            environment,
                            settings,
                            onCluster ? Optional.of(provider) : Optional.empty()),
                        "coordinator"),
                    onCluster
                        ? context.spawn(
                            NodeLinkPool.create(environment, TIMEOUTS, provider::report), "links")
                        : null)));
    loop.runUntil(() -> clients.size() > before, Duration.ofSeconds(1));
    return clients.get(before);
  }

  /**
   * Ends a process. A killed process sends no further message, while one that is stopped normally
   * still closes its connections.
   */
  void end(String process, boolean killed) {
    if (killed) {
      network.cutOff(process, Duration.ofDays(1));
    }
    nodes.removeIf(node -> node.process().equals(process));
    root.tell(context -> context.stop(processes.get(process)));
  }

  /** Spawns an actor that belongs to no process. */
  <T> void spawn(Behavior<T> behavior, Consumer<ActorRef<T>> then) {
    root.tell(context -> then.accept(context.spawnAnonymous(behavior)));
  }

  /** The leases, blocks, jobs and sessions that any actor, alive or not, still holds. */
  List<String> resourcesHeld() {
    return gauges.stream()
        .filter(gauge -> gauge.count().getAsInt() != 0)
        .map(gauge -> gauge.what() + " at " + gauge.process() + ": " + gauge.count().getAsInt())
        .toList();
  }

  void close() {
    SimulatedSystem.SYSTEM.tell(context -> context.stop(root));
    loop.runFor(Duration.ofMinutes(2));
  }

  private void startProcess(String name, SimulatedSystem.Action main) {
    Behavior<Void> process =
        Behaviors.setup(
            context -> {
              main.accept(context);
              return Behaviors.empty();
            });
    root.tell(context -> processes.put(name, context.spawn(process, name)));
  }

  private void discover() {
    for (Client client : clients) {
      for (Node node : nodes) {
        if (client.pool() != null && network.connects(client.process(), node.process())) {
          client
              .pool()
              .tell(
                  new NodeLinkPool.NodeAnswered(
                      node.address(), node.acceptor(), List.copyOf(addresses)));
        }
      }
    }
    loop.after(Duration.ofSeconds(1), this::discover);
  }

  private RuntimeEnvironment environment(String process) {
    SplittableRandom random = loop.random(process);
    return new RuntimeEnvironment() {
      @Override
      public TimeSlice newSlice(Duration length) {
        return TimeSlice.ofWork(
            random.nextInt(1, grain.mostSliceWork() / (random.nextBoolean() ? 200 : 1)));
      }

      @Override
      public Behavior<WorkerCommand> worker() {
        return FailingWorkers.worker(
            this,
            run ->
                random.nextDouble() < throwRate
                    && throwsByJob.merge(run.lease().job(), 1, Integer::sum) <= 2);
      }

      @Override
      public TaskSizes taskSizes() {
        return grain.tasks();
      }

      @Override
      public int peerChunkBytes() {
        return grain.peerChunkBytes();
      }

      @Override
      public ExecutorService newSinkThread() {
        return new SimulatedExecutor(work -> loop.timer(3_000_000, work));
      }

      @Override
      public <T extends WireMessage> void send(ActorRef<T> to, T message) {
        if (message instanceof WireMessage.PieceChunk chunk) {
          peerFaults
              .apply(process, chunk)
              .ifPresent(sent -> network.send(process, to.unsafeUpcast(), sent));
        } else {
          network.send(process, to, message);
        }
        if (message instanceof WireMessage.Chunk) {
          onChunk.run();
        }
      }

      @Override
      public void track(String what, IntSupplier count) {
        gauges.add(new Gauge(process, what, count));
      }
    };
  }

  private static final class Provider implements WorkerProvider {
    private final UnaryOperator<WorkerNode> nodeWrapper;
    private Consumer<RemoteNodes> listener = nodes -> {};
    private RemoteNodes latest = RemoteNodes.NONE;

    Provider(UnaryOperator<WorkerNode> nodeWrapper) {
      this.nodeWrapper = nodeWrapper;
    }

    void report(RemoteNodes now) {
      latest = new RemoteNodes(now.nodes().stream().map(nodeWrapper).toList(), now.moreExpected());
      listener.accept(latest);
    }

    @Override
    public Duration workerWait() {
      return Duration.ofHours(1);
    }

    @Override
    public void start(Consumer<RemoteNodes> onNodes, Consumer<JobFailedException> onFailure) {
      listener = onNodes;
      onNodes.accept(latest);
    }

    @Override
    public void close() {}
  }
}
