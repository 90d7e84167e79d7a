package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.internal.Heap;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.wire.ChunkedMessage;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SessionMessage;
import dev.troupe.protocol.internal.wire.WireMessage;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The actor on a node that serves one client's link. It receives tasks and blocks, and sends back
 * the results. When the client closes the link or sends nothing for too long, the session stops and
 * all of that client's work is dropped.
 */
final class ClientSession extends AbstractBehavior<ClientSession.Message> {
  sealed interface Message {}

  /**
   * Tells the session to send {@link WireMessage.Opened} to the client. It arrives once for each
   * open request, including repeated ones.
   */
  record SendOpened() implements Message {}

  private record Received(WireMessage.Frame frame) implements Message {}

  private record TaskEnded(TaskEvent event) implements Message {}

  private record JobAdmitted(JobId job) implements Message {}

  private record PeerReplied(WireMessage.ChunkReply reply) implements Message {}

  private record CheckPieces() implements Message {}

  private record CancelRequested(JobId job) implements Message {}

  private record Tick() implements Message {}

  /** What a session takes from its node. */
  record Host(
      NodeResources resources, WorkerNode workers, ActorRef<WireMessage.GetChunk> blockServer) {}

  private static final Logger LOG = LoggerFactory.getLogger(ClientSession.class);

  private final Host host;
  private final NodeResources resources;
  private final ActorRefResolver resolver;
  private final ActorRef<WireMessage.Frame> client;
  private final ActorRef<WireMessage.Frame> frames;
  private final MessageCodec codec = new MessageCodec();
  private final ReliableChannel channel;
  private final PieceFetcher fetcher;
  private final SessionTasks tasks;
  private final JobTable.Client announcer = new Announcer();
  private int silentTicks;

  /**
   * Whether a frame has arrived from the client. A delayed duplicate of an open request can start a
   * second session, which the link ignores. A session sends no heartbeat until this is true, so
   * that the link cannot mistake the heartbeats of the second session for those of the first.
   */
  private boolean receivedFromClient;

  private boolean mustSendClosed = true;

  private ClientSession(
      ActorContext<Message> context, Host host, ActorRef<WireMessage.Frame> client) {
    super(context);
    this.host = host;
    resources = host.resources();
    resolver = ActorRefResolver.get(context.getSystem());
    this.client = client;
    frames = context.messageAdapter(WireMessage.Frame.class, Received::new);
    long maxMessageBytes = Math.max(resources.cache().capacity(), Heap.maxBytes() / 2);
    channel =
        new ReliableChannel(
            this::transmit, this::onChunkedMessage, maxMessageBytes, resources.cache()::evictAll);

    fetcher =
        new PieceFetcher(
            resources,
            new Fetching(context.messageAdapter(WireMessage.ChunkReply.class, PeerReplied::new)));
    ActorRef<TaskEvent> owner = context.messageAdapter(TaskEvent.class, TaskEnded::new);
    ActorRef<Message> self = context.getSelf();
    tasks =
        new SessionTasks(
            host.workers(),
            resources,
            codec,
            fetcher,
            job -> self.tell(new JobAdmitted(job)),
            owner,
            this::report);
    resources
        .environment()
        .track(
            "jobs, tasks and fetches of a session",
            () -> tasks.resourcesHeld() + fetcher.openFetches());
  }

  static Behavior<Message> create(Host host, ActorRef<WireMessage.Frame> client) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), ReliableChannel.TICK);
          return Behaviors.setup(context -> new ClientSession(context, host, client));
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
      if (message instanceof Received received) {
        return onFrame(received.frame());
      } else if (message instanceof TaskEnded ended) {
        tasks.taskEnded(ended.event());
      } else if (message instanceof PeerReplied replied) {
        fetcher.onPeerReply(replied.reply());
      } else if (message instanceof CheckPieces) {
        fetcher.checkSome();
      } else if (message instanceof CancelRequested requested) {
        send(new SessionMessage.CancelRequested(requested.job()));
      } else if (message instanceof JobAdmitted admitted) {
        tasks.admitted(admitted.job());
      } else if (message instanceof SendOpened) {
        transmit(
            new WireMessage.Opened(
                frames,
                host.workers().workers(),
                resources.cache().capacity(),
                Heap.maxBytes(),
                resolver.toSerializationFormat(host.blockServer())));
      } else if (++silentTicks > resources.timeouts().clientTicks()) {
        LOG.warn("the client at {} has been silent for too long", clientAddress());
        return Behaviors.stopped();
      } else if (receivedFromClient) {
        channel.tick();
        fetcher.tick();
      }
      return this;
    } catch (Throwable thrown) {
      LOG.warn(
          "the session of the client at {} broke: {}",
          clientAddress(),
          FailureReport.of(thrown).stackTrace().strip());
      mustSendClosed = false;
      transmit(new WireMessage.Broken(FailureReport.of(thrown)));
      return Behaviors.stopped();
    }
  }

  private Behavior<Message> onFrame(WireMessage.Frame frame) {
    if (frame instanceof WireMessage.Closed) {
      mustSendClosed = false;
      return Behaviors.stopped();
    }
    receivedFromClient = true;
    silentTicks = 0;
    resources.counters().bytesFromClients.add(bytesOf(frame));
    channel.receive(frame);
    return this;
  }

  private void onChunkedMessage(ChunkedMessage chunked) {
    SessionMessage sessionMessage = codec.decode(chunked);
    if (chunked.wasTooLarge()) {
      rejectTooLarge(sessionMessage, chunked.bytes());
    } else if (sessionMessage instanceof SessionMessage.Assign assign) {
      tasks.assign(assign);
    } else if (sessionMessage instanceof SessionMessage.Deliver deliver) {
      fetcher.onDeliver(deliver);
    } else if (sessionMessage instanceof SessionMessage.Refer refer) {
      fetcher.onRefer(refer);
    } else if (sessionMessage instanceof SessionMessage.Withdraw withdraw) {
      tasks.close(withdraw.lease());
      fetcher.abandon(withdraw.key(), Optional.empty());
    } else if (sessionMessage instanceof SessionMessage.Release release) {
      tasks.release(release.job(), release.id());
    } else if (sessionMessage instanceof SessionMessage.Stop stop) {
      tasks.stop(stop.job(), stop.epoch());
    } else if (sessionMessage instanceof SessionMessage.Drop drop) {
      tasks.drop(drop.job());
    } else if (sessionMessage instanceof SessionMessage.JobsRunning running) {
      running.jobs().forEach(job -> resources.jobs().update(announcer, job));
    } else if (sessionMessage instanceof SessionMessage.JobEnded ended) {
      resources.jobs().end(ended.job(), ended.outcome());
    }
  }

  private void rejectTooLarge(SessionMessage sessionMessage, long bytes) {
    String why = "no room for " + MessageText.megabytes(bytes) + ": " + MessageText.outOfMemory();
    LOG.warn("refused data from the client at {}: {}", clientAddress(), why);
    FailureReport fault = FailureReport.of(JobFailedException.Reason.OUT_OF_MEMORY, why);
    if (sessionMessage instanceof SessionMessage.Deliver deliver) {
      fetcher.abandon(deliver.key(), Optional.of(fault));
    } else if (sessionMessage instanceof SessionMessage.Assign assign) {
      report(new TaskEvent.Threw(assign.lease(), fault));
    }
  }

  /** Sends a task's event to the client. If a result cannot be serialized, only that task fails. */
  private void report(TaskEvent event) {
    if (event instanceof TaskEvent.Completed completed) {
      resources.counters().tasksCompleted.increment();
      resources.counters().busyNanos.add(completed.busyNanos());
    } else if (event instanceof TaskEvent.Threw threw) {
      resources.counters().tasksFailed.increment();
      LOG.warn(
          "a task of the client at {} threw: {}",
          clientAddress(),
          threw.fault().isRetryable()
              ? threw.fault().stackTrace().strip()
              : threw.fault().message());
    }
    channel.send(
        () -> {
          try {
            return Optional.of(codec.encode(new SessionMessage.Report(event)));
          } catch (Throwable thrown) {
            TaskEvent failure = new TaskEvent.Threw(event.lease(), FailureReport.of(thrown));
            return Optional.of(codec.encode(new SessionMessage.Report(failure)));
          }
        });
  }

  private void send(SessionMessage sessionMessage) {
    channel.send(() -> Optional.of(codec.encode(sessionMessage)));
  }

  private void transmit(WireMessage.Frame frame) {
    resources.counters().bytesToClients.add(bytesOf(frame));
    resources.environment().send(client, frame);
  }

  private static int bytesOf(WireMessage.Frame frame) {
    return frame instanceof WireMessage.Chunk chunk ? chunk.bytes().length : 0;
  }

  private Behavior<Message> onStopped() {
    resources.jobs().endAllOf(announcer);
    tasks.dropAll();
    fetcher.close();
    if (mustSendClosed && receivedFromClient) {
      channel.close();
    }
    return this;
  }

  private Endpoint clientAddress() {
    return Endpoint.of(client.path().address());
  }

  /** This session as the node's table of jobs sees it, from any thread. */
  private final class Announcer implements JobTable.Client {
    @Override
    public String address() {
      return clientAddress().toString();
    }

    @Override
    public void cancel(JobId job) {
      getContext().getSelf().tell(new CancelRequested(job));
    }
  }

  /** This session as its fetcher sees it. */
  private final class Fetching implements PieceFetcher.Session {
    private final ActorRef<WireMessage.ChunkReply> replies;

    Fetching(ActorRef<WireMessage.ChunkReply> replies) {
      this.replies = replies;
    }

    @Override
    public void send(SessionMessage message) {
      ClientSession.this.send(message);
    }

    @Override
    public void askPeer(String blockServer, String key, long offset) {
      resources
          .environment()
          .send(
              resolver.resolveActorRef(blockServer),
              new WireMessage.GetChunk(key, offset, replies));
    }

    @Override
    public void checkLater() {
      getContext().getSelf().tell(new CheckPieces());
    }

    @Override
    public void fetchEnded(String key, Optional<FailureReport> failure) {
      tasks.fetchEnded(key, failure);
    }
  }
}
