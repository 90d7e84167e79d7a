package dev.troupe.actors.internal.cluster;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.Terminated;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import dev.troupe.internal.Words;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Blocks;
import dev.troupe.protocol.internal.Fault;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.Letter;
import dev.troupe.protocol.internal.wire.Packer;
import dev.troupe.protocol.internal.wire.Parcel;
import dev.troupe.protocol.internal.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One client's work on a node. It gathers each task's blocks, fetching those that the node lacks,
 * and then hands the task to a worker. When the client's link ends, all its work is dropped.
 */
final class ClientSession extends AbstractBehavior<Object> {
  private record Tick() {}

  private record Waiting(
      Letter.Assign assign, Map<BlockId<?>, Supplier<?>> gathered, Set<BlockId<?>> missing) {}

  private final ActorRef<Wire.Frame> client;
  private final List<ActorRef<WorkerCommand>> workers;
  private final BlockCache cache;
  private final Consumer<String> notices;
  private final Packer packer = new Packer();
  private final Channel channel;
  private final List<Waiting> waiting = new ArrayList<>();
  private final Set<BlockId<?>> requested = new HashSet<>();

  /** For each job that has had a task here, the blocks that end with it. */
  private final Map<JobId, Map<BlockId<?>, Object>> jobs = new HashMap<>();

  private ClientSession(
      ActorContext<Object> context,
      ActorRef<Wire.Frame> client,
      List<ActorRef<WorkerCommand>> workers,
      BlockCache cache,
      Consumer<String> notices) {
    super(context);
    this.notices = notices;
    this.client = client;
    this.workers = workers;
    this.cache = cache;
    channel = new Channel(client::tell, this::onParcel, cache::makeRoom);
    context.watch(client);
  }

  static Behavior<Object> create(
      ActorRef<Wire.Frame> client,
      List<ActorRef<WorkerCommand>> workers,
      BlockCache cache,
      Consumer<String> notices) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Tick(), Channel.TICK);
          return Behaviors.setup(
              context -> new ClientSession(context, client, workers, cache, notices));
        });
  }

  @Override
  public Receive<Object> createReceive() {
    return newReceiveBuilder()
        .onMessage(Wire.Frame.class, frame -> guarded(() -> channel.receive(frame)))
        .onMessage(TaskEvent.class, event -> guarded(() -> send(new Letter.Report(event))))
        .onMessage(Tick.class, unused -> guarded(channel::tick))
        .onSignal(Terminated.class, unused -> Behaviors.stopped())
        .onSignal(PostStop.class, unused -> onStopped())
        .build();
  }

  private Behavior<Object> onStopped() {
    if (!jobs.isEmpty()) {
      notices.accept(
          "dropped "
              + Words.count(jobs.size(), "job")
              + " of the client at "
              + Endpoint.of(client.path().address()));
    }
    List.copyOf(jobs.keySet()).forEach(this::drop);
    return this;
  }

  private Behavior<Object> guarded(Runnable work) {
    try {
      work.run();
      return this;
    } catch (RuntimeException | OutOfMemoryError e) {
      client.tell(new Wire.Broken(Fault.of(e)));
      return Behaviors.stopped();
    }
  }

  private void onParcel(Parcel parcel) {
    Letter letter = packer.unpack(parcel);
    if (letter instanceof Letter.Assign assign) {
      onAssign(assign);
    } else if (letter instanceof Letter.Deliver deliver) {
      onDeliver(deliver, parcel.bytes());
    } else if (letter instanceof Letter.Undeliverable failure) {
      requested.remove(failure.id());
      List<Waiting> failed =
          waiting.stream().filter(task -> task.missing().contains(failure.id())).toList();
      waiting.removeAll(failed);
      failed.forEach(
          task ->
              send(new Letter.Report(new TaskEvent.Threw(task.assign().lease(), failure.fault()))));
    } else if (letter instanceof Letter.Forget forget) {
      Optional.ofNullable(jobs.get(forget.job())).ifPresent(blocks -> blocks.remove(forget.id()));
    } else if (letter instanceof Letter.Drop drop) {
      drop(drop.job());
    }
  }

  private void onAssign(Letter.Assign assign) {
    Map<BlockId<?>, Object> own =
        jobs.computeIfAbsent(assign.lease().job(), unused -> new HashMap<>());
    Waiting task = new Waiting(assign, new HashMap<>(), new HashSet<>());
    for (BlockId<?> id : assign.task().needs()) {
      Optional<Object> block = id.lasting() ? cache.get(id) : Optional.ofNullable(own.get(id));
      if (block.isPresent()) {
        task.gathered().put(id, block::get);
      } else if (task.missing().add(id) && requested.add(id)) {
        send(new Letter.Fetch(id));
      }
    }
    waiting.add(task);
    startReady();
  }

  private void onDeliver(Letter.Deliver deliver, long bytes) {
    requested.remove(deliver.id());
    if (deliver.id().lasting()) {
      cache.put(deliver.id(), deliver.value(), bytes);
    }
    for (Waiting task : waiting) {
      if (task.missing().remove(deliver.id())) {
        task.gathered().put(deliver.id(), deliver::value);
        if (!deliver.id().lasting()) {
          requireNonNull(jobs.get(task.assign().lease().job())).put(deliver.id(), deliver.value());
        }
      }
    }
    startReady();
  }

  private void startReady() {
    for (Iterator<Waiting> tasks = waiting.iterator(); tasks.hasNext(); ) {
      Waiting task = tasks.next();
      if (task.missing().isEmpty()) {
        tasks.remove();
        Letter.Assign assign = task.assign();
        workers
            .get(assign.worker())
            .tell(
                new WorkerCommand.Run(
                    assign.lease(),
                    assign.task(),
                    new Blocks(task.gathered()),
                    getContext().getSelf().narrow()));
      }
    }
  }

  private void drop(JobId job) {
    waiting.removeIf(task -> task.assign().lease().job().equals(job));
    if (jobs.remove(job) != null) {
      workers.forEach(worker -> worker.tell(new WorkerCommand.Stop(job)));
    }
  }

  private void send(Letter letter) {
    channel.send(() -> packer.pack(letter));
  }
}
