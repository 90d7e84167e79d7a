package dev.troupe.actors.internal.cluster.node;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.ReliableChannel;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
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

  private record Tick() implements Message {}

  private static final Logger LOG = LoggerFactory.getLogger(ClientSession.class);

  private final SessionAcceptor.Resources resources;
  private final WorkerNode workers;
  private final ActorRef<WireMessage.Frame> client;
  private final ActorRef<WireMessage.Frame> frames;
  private final MessageCodec codec = new MessageCodec();
  private final ReliableChannel channel;
  private final SessionTasks tasks;
  private int silentTicks;

  /**
   * Whether a frame has arrived from the client. A delayed duplicate of an open request can start a
   * second session, which the link ignores. A session sends no heartbeat until this is true, so
   * that the link cannot mistake the heartbeats of the second session for those of the first.
   */
  private boolean receivedFromClient;

  private boolean mustSendClosed = true;

  private ClientSession(
      ActorContext<Message> context,
      SessionAcceptor.Resources resources,
      WorkerNode workers,
      ActorRef<WireMessage.Frame> client) {
    super(context);
    this.resources = resources;
    this.workers = workers;
    this.client = client;
    frames = context.messageAdapter(WireMessage.Frame.class, Received::new);
    long maxMessageBytes =
        Math.max(resources.cache().budget(), Runtime.getRuntime().maxMemory() / 2);
    channel =
        new ReliableChannel(
            this::transmit, this::onChunkedMessage, maxMessageBytes, resources.cache()::makeRoom);
    ActorRef<TaskEvent> owner = context.messageAdapter(TaskEvent.class, TaskEnded::new);
    tasks = new SessionTasks(workers, resources.cache(), owner, this::send);
    resources.environment().track("jobs and blocks of a session", tasks::resourcesHeld);
  }

  static Behavior<Message> create(
      SessionAcceptor.Resources resources, WorkerNode workers, ActorRef<WireMessage.Frame> client) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), ReliableChannel.TICK);
          return Behaviors.setup(context -> new ClientSession(context, resources, workers, client));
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
        report(ended.event());
      } else if (message instanceof SendOpened) {
        transmit(new WireMessage.Opened(frames, workers.workers(), resources.cache().budget()));
      } else if (++silentTicks > resources.timeouts().clientTicks()) {
        LOG.warn("the client at {} has been silent for too long", clientAddress());
        return Behaviors.stopped();
      } else if (receivedFromClient) {
        channel.tick();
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
      tasks.deliver(deliver.id(), deliver.value(), chunked.bytes());
    } else if (sessionMessage instanceof SessionMessage.Withdraw withdraw) {
      tasks.withdraw(withdraw.lease(), withdraw.id());
    } else if (sessionMessage instanceof SessionMessage.Release release) {
      tasks.release(release.job(), release.id());
    } else if (sessionMessage instanceof SessionMessage.Stop stop) {
      tasks.stop(stop.job(), stop.epoch());
    } else if (sessionMessage instanceof SessionMessage.Drop drop) {
      tasks.drop(drop.job());
    }
  }

  private void rejectTooLarge(SessionMessage sessionMessage, long bytes) {
    String why = "no room for " + MessageText.megabytes(bytes) + ": " + MessageText.outOfMemory();
    LOG.warn("refused data from the client at {}: {}", clientAddress(), why);
    FailureReport fault = new FailureReport(JobFailedException.Reason.OUT_OF_MEMORY, why, why);
    if (sessionMessage instanceof SessionMessage.Deliver deliver) {
      tasks.failTasksNeeding(deliver.id(), fault);
    } else if (sessionMessage instanceof SessionMessage.Assign assign) {
      report(new TaskEvent.Threw(assign.lease(), fault));
    }
  }

  /** Sends a task's event to the client. If a result cannot be serialized, only that task fails. */
  private void report(TaskEvent event) {
    if (event instanceof TaskEvent.Threw threw) {
      LOG.warn(
          "a task of the client at {} threw: {}",
          clientAddress(),
          threw.fault().stackTrace().strip());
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
    resources.environment().send(client, frame);
  }

  private Behavior<Message> onStopped() {
    if (tasks.jobCount() > 0) {
      resources
          .notices()
          .accept(
              "dropped "
                  + MessageText.count(tasks.jobCount(), "job")
                  + " of the client at "
                  + clientAddress());
    }
    tasks.dropAll();
    if (mustSendClosed && receivedFromClient) {
      channel.close();
    }
    return this;
  }

  private Endpoint clientAddress() {
    return Endpoint.of(client.path().address());
  }
}
