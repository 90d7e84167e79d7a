package dev.troupe.actors.internal.cluster.client;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.RuntimeEnvironment;
import dev.troupe.actors.internal.cluster.LinkTimeouts;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.JobReport;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SerializedValue;
import dev.troupe.protocol.internal.wire.SessionMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A client's connection to one node. All tasks and stop commands for that node go through this
 * actor, so they arrive in order. So do the blocks that no other node can supply. It stops when the
 * node closes the session or sends nothing for too long, and the scheduler then reassigns the tasks
 * that the node held.
 */
final class NodeLink extends AbstractBehavior<NodeLink.Message> {
  sealed interface Message {}

  record Assign(int worker, WorkerCommand.Run run, MemoryClaim claim) implements Message {}

  record Stop(JobId job, int epoch) implements Message {}

  record Release(JobId job, BlockId<?> block) implements Message {}

  record Drop(JobId job) implements Message {}

  record Announce(List<JobReport> jobs, Consumer<JobId> cancel) implements Message {}

  record AnnounceEnd(JobId job, String outcome) implements Message {}

  /** Asks the link to stop once it has sent everything that came before this message. */
  record Close() implements Message {}

  private record SourceChosen(SessionMessage.Fetch fetch, Optional<String> peer)
      implements Message {}

  private record Received(WireMessage.Frame frame) implements Message {}

  private record Tick() implements Message {}

  /** The node at the other end. */
  record Target(String address, ActorRef<WireMessage.NodeRequest> acceptor) {}

  private static final Logger LOG = LoggerFactory.getLogger(NodeLink.class);

  private final RuntimeEnvironment environment;
  private final Target target;
  private final LinkTimeouts timeouts;
  private final PieceDirectory directory;
  private final Consumer<RemoteWorkerNode> onOpened;
  private final ActorRef<WireMessage.Frame> frames;
  private final MessageCodec codec = new MessageCodec();
  private final Map<TaskLease, WorkerCommand.Run> leases = new LinkedHashMap<>();

  /** For each job that waits for the node's memory, who is to hear when it may start. */
  private final Map<JobId, ActorRef<TaskEvent>> deferred = new HashMap<>();

  private @Nullable ReliableChannel channel;
  private PieceDirectory.@Nullable Member member;
  private Consumer<JobId> cancel = job -> {};
  private int silentTicks;
  private boolean closing;

  private NodeLink(
      ActorContext<Message> context,
      RuntimeEnvironment environment,
      Target target,
      LinkTimeouts timeouts,
      PieceDirectory directory,
      Consumer<RemoteWorkerNode> onOpened) {
    super(context);
    this.environment = environment;
    this.target = target;
    this.timeouts = timeouts;
    this.directory = directory;
    this.onOpened = onOpened;
    frames = context.messageAdapter(WireMessage.Frame.class, Received::new);
    environment.track("leases of a link", () -> leases.size() + deferred.size());
    environment.send(target.acceptor(), new WireMessage.Open(frames));
  }

  static Behavior<Message> create(
      RuntimeEnvironment environment,
      Target target,
      LinkTimeouts timeouts,
      PieceDirectory directory,
      Consumer<RemoteWorkerNode> onOpened) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), ReliableChannel.TICK);
          return Behaviors.setup(
              context -> new NodeLink(context, environment, target, timeouts, directory, onOpened));
        });
  }

  @Override
  public Receive<Message> createReceive() {
    return newReceiveBuilder()
        .onMessage(Message.class, this::onMessage)
        .onSignal(PostStop.class, unused -> onStopped())
        .build();
  }

  private Behavior<Message> onMessage(Message message) {
    try {
      Behavior<Message> next = handle(message);
      return closing && (channel == null || channel.isFlushed()) ? Behaviors.stopped() : next;
    } catch (Throwable thrown) {
      return fail(FailureReport.of(thrown));
    }
  }

  private Behavior<Message> handle(Message message) {
    if (message instanceof Received received) {
      return onFrame(received.frame());
    } else if (message instanceof Tick) {
      return onTick();
    } else if (message instanceof SourceChosen chosen) {
      supply(chosen.fetch(), chosen.peer());
    } else if (message instanceof Close) {
      closing = true;
    } else {
      forward(message);
    }
    return this;
  }

  private Behavior<Message> onTick() {
    if (++silentTicks > timeouts.nodeTicks()) {
      LOG.warn("{} has been silent for too long; closing the link to it", target.address());
      return Behaviors.stopped();
    }
    if (channel == null) {
      environment.send(target.acceptor(), new WireMessage.Open(frames));
    } else {
      channel.tick();
      directory.tick(requireNonNull(member));
    }
    return this;
  }

  private Behavior<Message> onFrame(WireMessage.Frame frame) {
    if (frame instanceof WireMessage.Closed) {
      LOG.info("{} has closed this client's session", target.address());
      return Behaviors.stopped();
    } else if (frame instanceof WireMessage.Broken broken) {
      return fail(broken.fault());
    } else if (channel == null && frame instanceof WireMessage.Opened opened) {
      open(opened);
    } else if (channel != null && !(frame instanceof WireMessage.Opened)) {
      silentTicks = 0;
      channel.receive(frame);
    }
    return this;
  }

  private void open(WireMessage.Opened opened) {
    if (opened.workers() < 1 || opened.workers() > DefaultSettings.MOST_WORKERS) {
      throw new IllegalStateException("the node claims " + opened.workers() + " workers");
    }
    silentTicks = 0;
    channel =
        new ReliableChannel(
            frame -> environment.send(opened.session(), frame),
            this::onChunkedMessage,
            Heap.maxBytes() / 2,
            () -> {});
    member = new PieceDirectory.Member(opened.blockServer());
    onOpened.accept(
        new RemoteWorkerNode(
            getContext().getSelf(),
            target.address(),
            opened.workers(),
            opened.cacheBytes(),
            opened.heapBytes()));
  }

  /**
   * Forwards a command of the scheduler to the node. The scheduler sends commands only after the
   * link has opened.
   */
  private void forward(Message message) {
    if (message instanceof Assign assign) {
      TaskLease lease = assign.run().lease();
      leases.put(lease, assign.run());
      sendForLease(
          lease,
          run ->
              new SessionMessage.Assign(
                  assign.worker(), lease, run.task(), run.blocks().manifests(), assign.claim()),
          Optional.empty());
    } else if (message instanceof Stop stop) {
      leases.keySet().removeIf(lease -> lease.isEndedBy(stop.job(), stop.epoch()));
      send(new SessionMessage.Stop(stop.job(), stop.epoch()));
    } else if (message instanceof Release release) {
      send(new SessionMessage.Release(release.job(), release.block()));
    } else if (message instanceof Drop drop) {
      leases.keySet().removeIf(lease -> lease.job().equals(drop.job()));
      deferred.remove(drop.job());
      send(new SessionMessage.Drop(drop.job()));
    } else if (message instanceof Announce announce) {
      cancel = announce.cancel();
      send(new SessionMessage.JobsRunning(announce.jobs()));
    } else if (message instanceof AnnounceEnd end) {
      send(new SessionMessage.JobEnded(end.job(), end.outcome()));
    }
  }

  private void onChunkedMessage(ChunkedMessage chunked) {
    SessionMessage sessionMessage = codec.decode(chunked);
    if (sessionMessage instanceof SessionMessage.Fetch fetch) {
      findSource(fetch);
    } else if (sessionMessage instanceof SessionMessage.FetchEnded ended) {
      directory.fetchEnded(requireNonNull(member), ended.key(), ended.outcome());
    } else if (sessionMessage instanceof SessionMessage.CancelRequested requested) {
      cancel.accept(requested.job());
    } else if (sessionMessage instanceof SessionMessage.Report report && chunked.wasTooLarge()) {
      String why = "its result did not fit on the client: " + MessageText.outOfMemory();
      report(threw(report.event().lease(), JobFailedException.Reason.OUT_OF_MEMORY, why));
    } else if (sessionMessage instanceof SessionMessage.Report report) {
      report(
          report.event() instanceof TaskEvent.Completed done
              ? done.after(requireNonNull(channel).drainTraffic())
              : report.event());
    }
  }

  /**
   * A piece that is much smaller than a chunk comes from the client itself, because asking another
   * node would take longer.
   */
  private void findSource(SessionMessage.Fetch fetch) {
    WorkerCommand.Run run = leases.get(fetch.lease());
    if (run == null || run.blocks().piece(fetch.key()).bytes() < environment.peerChunkBytes() / 8) {
      supply(fetch, Optional.empty());
    } else {
      ActorRef<Message> self = getContext().getSelf();
      directory.request(
          requireNonNull(member), fetch.key(), peer -> self.tell(new SourceChosen(fetch, peer)));
    }
  }

  /** Refers the node to a peer, or else sends it the piece. */
  private void supply(SessionMessage.Fetch fetch, Optional<String> peer) {
    sendForLease(
        fetch.lease(),
        run ->
            peer.isPresent()
                ? new SessionMessage.Refer(fetch.key(), peer.get())
                : new SessionMessage.Deliver(fetch.key(), serializePiece(run, fetch.key())),
        Optional.of(new SessionMessage.Withdraw(fetch.lease(), fetch.key())));
  }

  private SerializedValue serializePiece(WorkerCommand.Run run, String key) {
    BlockManifest manifest = run.blocks().manifestWith(key);
    return codec
        .encodeBlock(run.task(), run.blocks().get(manifest.id()), manifest.retention())
        .get(manifest.pieces().indexOf(run.blocks().piece(key)));
  }

  /**
   * Sends a message that belongs to a lease, if that lease is still open when the message reaches
   * the head of the queue. If the message cannot be built or serialized, only the task of that
   * lease fails. When the message is not sent, {@code otherwise} is sent in its place, if present.
   */
  private void sendForLease(
      TaskLease lease,
      Function<WorkerCommand.Run, SessionMessage> sessionMessage,
      Optional<SessionMessage> otherwise) {
    requireNonNull(channel)
        .send(
            () -> {
              try {
                WorkerCommand.Run run = leases.get(lease);
                if (run != null) {
                  return Optional.of(codec.encode(sessionMessage.apply(run)));
                }
              } catch (Throwable thrown) {
                report(new TaskEvent.Threw(lease, FailureReport.of(thrown)));
              }
              return otherwise.map(codec::encode);
            });
  }

  private void send(SessionMessage sessionMessage) {
    requireNonNull(channel).send(() -> Optional.of(codec.encode(sessionMessage)));
  }

  private void report(TaskEvent event) {
    JobId job = event.lease().job();
    ActorRef<TaskEvent> owner =
        event instanceof TaskEvent.Admitted
            ? deferred.remove(job)
            : Optional.ofNullable(leases.remove(event.lease()))
                .map(WorkerCommand.Run::owner)
                .orElse(null);
    if (owner != null) {
      owner.tell(event);
      if (event instanceof TaskEvent.Deferred) {
        deferred.put(job, owner);
      }
    }
  }

  /**
   * Stops the link after a failure that no single task caused. Every open task is reported as
   * having thrown, so each is retried and uses up one of its attempts.
   */
  private Behavior<Message> fail(FailureReport fault) {
    LOG.warn("the link to {} broke: {}", target.address(), fault.stackTrace().strip());
    for (TaskLease lease : List.copyOf(leases.keySet())) {
      report(threw(lease, JobFailedException.Reason.CRASHED, "the link broke: " + fault.message()));
    }
    return Behaviors.stopped();
  }

  private Behavior<Message> onStopped() {
    leases.clear();
    deferred.clear();
    if (channel != null) {
      channel.close();
      directory.leave(requireNonNull(member));
    }
    return this;
  }

  private static TaskEvent threw(TaskLease lease, JobFailedException.Reason reason, String why) {
    return new TaskEvent.Threw(lease, FailureReport.of(reason, why));
  }
}
