package dev.troupe.actors.internal.cluster;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.actors.internal.CoordinatorActor;
import dev.troupe.actors.internal.Crew;
import dev.troupe.internal.Words;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Blocks;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.Lease;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.Letter;
import dev.troupe.protocol.internal.wire.Packer;
import dev.troupe.protocol.internal.wire.Parcel;
import dev.troupe.protocol.internal.wire.Wire;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A client's connection to one node. To the coordinator it looks like that node's workers, so the
 * scheduler knows nothing of the network. It stops when its session does.
 */
final class Link extends AbstractBehavior<Object> {
  /** The link is ready for work. */
  record Ready(ActorRef<Object> link, List<Crew.Hand> hands) {}

  private record Tick() {}

  private record Told(int worker, WorkerCommand command) {}

  private final ActorRef<Wire.Open> gate;
  private final ActorRef<Ready> recruiter;
  private final Packer packer = new Packer();
  private final Map<Lease, WorkerCommand.Run> leases = new HashMap<>();
  private @Nullable Channel channel;
  private long cacheBytes;

  private Link(ActorContext<Object> context, ActorRef<Wire.Open> gate, ActorRef<Ready> recruiter) {
    super(context);
    this.gate = gate;
    this.recruiter = recruiter;
    context.getSelf().tell(new Tick());
  }

  static Behavior<Object> create(ActorRef<Wire.Open> gate, ActorRef<Ready> recruiter) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), Channel.TICK);
          return Behaviors.setup(context -> new Link(context, gate, recruiter));
        });
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Told.class, told -> guarded(open -> onTold(told, open)))
        .onMessage(Wire.Opened.class, this::onOpened)
        .onMessage(Wire.Broken.class, broken -> fail(broken.fault()))
        .onMessage(Wire.Frame.class, frame -> guarded(open -> open.receive(frame)))
        .onMessage(Tick.class, unused -> onTick())
        .onSignal(Terminated.class, unused -> Behaviors.stopped())
        .build();
  }

  private Behavior<Object> onTick() {
    if (channel == null) {
      gate.tell(new Wire.Open(getContext().getSelf().narrow()));
    }
    return guarded(Channel::tick);
  }

  private Behavior<Object> onOpened(Wire.Opened opened) {
    if (channel == null) {
      channel = new Channel(opened.session()::tell, this::onParcel, bytes -> {});
      cacheBytes = opened.cacheBytes();
      getContext().watch(opened.session());
      String node = Endpoint.of(gate.path().address()).toString();
      recruiter.tell(
          new Ready(
              getContext().getSelf(),
              IntStream.range(0, opened.workers())
                  .mapToObj(i -> Crew.Hand.remote(standIn(i), node, cacheBytes))
                  .toList()));
    }
    return this;
  }

  private ActorRef<WorkerCommand> standIn(int worker) {
    ActorRef<Object> link = getContext().getSelf();
    return getContext()
        .spawnAnonymous(
            Behaviors.<WorkerCommand>receiveMessage(
                command -> {
                  link.tell(new Told(worker, command));
                  return Behaviors.same();
                }),
            CoordinatorActor.JOB_DISPATCHER);
  }

  private void onTold(Told told, Channel open) {
    if (told.command() instanceof WorkerCommand.Run run) {
      leases.put(run.lease(), run);
      open.send(() -> packer.pack(new Letter.Assign(told.worker(), run.lease(), run.task())));
    } else if (told.command() instanceof WorkerCommand.Stop stop) {
      // Each worker's Stop follows its own Runs, so the node hears them all.
      leases.keySet().removeIf(lease -> lease.job().equals(stop.job()));
      open.send(() -> packer.pack(new Letter.Drop(stop.job())));
    } else if (told.command() instanceof WorkerCommand.Forget forget && told.worker() == 0) {
      open.send(() -> packer.pack(new Letter.Forget(forget.job(), forget.id())));
    }
  }

  private void onParcel(Parcel parcel) {
    Channel open = requireNonNull(channel);
    Letter letter = packer.unpack(parcel);
    if (letter instanceof Letter.Fetch fetch) {
      open.send(() -> deliver(fetch.id()));
    } else if (letter instanceof Letter.Report report) {
      WorkerCommand.Run run = leases.remove(report.event().lease());
      if (run != null) {
        run.replyTo()
            .tell(
                report.event() instanceof TaskEvent.Completed done
                    ? done.after(open.drainTraffic())
                    : report.event());
      }
    }
  }

  private Parcel deliver(BlockId<?> id) {
    try {
      Blocks blocks =
          leases.values().stream()
              .map(WorkerCommand.Run::blocks)
              .filter(b -> b.byId().containsKey(id))
              .findAny()
              .orElseThrow();
      Parcel parcel = packer.pack(new Letter.Deliver(id, blocks.get(id)));
      if (id.lasting() && parcel.bytes() > cacheBytes) {
        throw new JobFailedException(
            JobFailedException.Reason.OUT_OF_MEMORY,
            "the graph takes %s, and this node has %s for graphs"
                .formatted(Words.megabytes(parcel.bytes()), Words.megabytes(cacheBytes)),
            null);
      }
      return parcel;
    } catch (RuntimeException | OutOfMemoryError e) {
      return packer.pack(new Letter.Undeliverable(id, Fault.of(e)));
    }
  }

  private Behavior<Object> guarded(Consumer<Channel> work) {
    try {
      Optional.ofNullable(channel).ifPresent(work);
      return this;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(Fault.of(e));
    }
  }

  private Behavior<Object> fail(Fault fault) {
    leases.values().forEach(run -> run.replyTo().tell(new TaskEvent.Threw(run.lease(), fault)));
    return Behaviors.stopped();
  }
}
