package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.memory.NodeBudget;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockManifest;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.code.CodeDescription;
import dev.troupe.protocol.internal.wire.MessageCodec;
import dev.troupe.protocol.internal.wire.SessionMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The jobs that one client has on a node. It defers the tasks of a job that the node's budget has
 * no room for. Otherwise it holds each task's blocks, has the missing pieces fetched, and then
 * hands the task to its worker.
 */
final class SessionTasks {

  /** A task that has not ended. It holds its ranges itself, and its job holds its other blocks. */
  private record OpenTask(SessionMessage.Assign assign, List<HeldBlock> blocks) {
    Stream<BlockManifest.Piece> missingPieces() {
      return blocks.stream().flatMap(HeldBlock::missingPieces);
    }
  }

  /** What is kept for a job that has had a task on this node. */
  private record HostedJob(
      Map<BlockId<?>, HeldBlock> blocks, ConcurrentMap<Class<?>, Object> scratch) {}

  private final WorkerNode workers;
  private final NodeResources resources;
  private final MessageCodec codec;
  private final PieceFetcher fetcher;
  private final NodeBudget.Client admissions;
  private final ActorRef<TaskEvent> owner;
  private final Consumer<TaskEvent> report;
  private final Map<JobId, HostedJob> jobs = new LinkedHashMap<>();
  private final Map<TaskLease, OpenTask> open = new LinkedHashMap<>();

  /** The open tasks that lack some piece. */
  private final Map<TaskLease, OpenTask> waiting = new LinkedHashMap<>();

  /** For each job that waits for memory, the last of its leases that was deferred. */
  private final Map<JobId, TaskLease> deferred = new HashMap<>();

  /**
   * The session passes what {@code admissions} hears on to {@link #admitted}, and what {@code
   * owner} hears on to {@link #taskEnded}. {@code report} sends an event to the client.
   */
  SessionTasks(
      WorkerNode workers,
      NodeResources resources,
      MessageCodec codec,
      PieceFetcher fetcher,
      NodeBudget.Client admissions,
      ActorRef<TaskEvent> owner,
      Consumer<TaskEvent> report) {
    this.workers = workers;
    this.resources = resources;
    this.codec = codec;
    this.fetcher = fetcher;
    this.admissions = admissions;
    this.owner = owner;
    this.report = report;
  }

  /** How many jobs and tasks there are. */
  int resourcesHeld() {
    return jobs.size() + open.size() + deferred.size();
  }

  void assign(SessionMessage.Assign assign) {
    Objects.checkIndex(assign.worker(), workers.workers());
    TaskLease lease = assign.lease();
    HostedJob job =
        jobs.computeIfAbsent(
            lease.job(), unused -> new HostedJob(new HashMap<>(), new ConcurrentHashMap<>()));
    if (!resources.budget().claim(admissions, lease.job(), assign.claim())) {
      deferred.put(lease.job(), lease);
      report.accept(new TaskEvent.Deferred(lease));
      return;
    }

    OpenTask task = new OpenTask(assign, new ArrayList<>());
    open.put(lease, task);
    for (BlockManifest manifest : assign.blocks()) {
      task.blocks()
          .add(
              manifest.retention() == BlockManifest.Retention.RANGE
                  ? new HeldBlock(manifest, resources)
                  : job.blocks()
                      .computeIfAbsent(
                          manifest.id(), unused -> new HeldBlock(manifest, resources)));
    }
    waiting.put(lease, task);
    startOrFetch();
  }

  /** Tells the client that a job may start, if one of its tasks was deferred. */
  void admitted(JobId job) {
    TaskLease lease = deferred.remove(job);
    if (lease != null) {
      report.accept(new TaskEvent.Admitted(lease));
    }
  }

  /** Reports a task's end to the client. */
  void taskEnded(TaskEvent event) {
    close(event.lease());
    report.accept(event);
  }

  /** If the fetch has failed for good, so do the tasks that need its piece. */
  void fetchEnded(String key, Optional<FailureReport> failure) {
    failure.ifPresent(
        fault ->
            List.copyOf(waiting.values()).stream()
                .filter(task -> task.missingPieces().anyMatch(piece -> piece.key().equals(key)))
                .forEach(task -> taskEnded(new TaskEvent.Threw(task.assign().lease(), fault))));
    startOrFetch();
  }

  /** Forgets a task, and releases its ranges. */
  void close(TaskLease lease) {
    waiting.remove(lease);
    Stream.ofNullable(open.remove(lease))
        .flatMap(task -> task.blocks().stream())
        .filter(block -> block.manifest().retention() == BlockManifest.Retention.RANGE)
        .forEach(HeldBlock::release);
  }

  void release(JobId job, BlockId<?> id) {
    Optional.ofNullable(jobs.get(job))
        .map(hosted -> hosted.blocks().remove(id))
        .ifPresent(HeldBlock::release);
  }

  void stop(JobId job, int epoch) {
    List.copyOf(open.keySet()).stream()
        .filter(lease -> lease.isEndedBy(job, epoch))
        .forEach(this::close);
    workers.stop(new StopTasks(job, epoch, owner));
  }

  void drop(JobId job) {
    stop(job, Integer.MAX_VALUE);
    Optional.ofNullable(jobs.remove(job))
        .ifPresent(hosted -> hosted.blocks().values().forEach(HeldBlock::release));
    deferred.remove(job);
    resources.budget().release(admissions, job);
  }

  void dropAll() {
    List.copyOf(jobs.keySet()).forEach(this::drop);
  }

  /** Starts the tasks that have all their pieces, and asks for each piece that is missing. */
  private void startOrFetch() {
    for (OpenTask task : List.copyOf(waiting.values())) {
      List<BlockManifest.Piece> missing = task.missingPieces().toList();
      missing.forEach(piece -> fetcher.request(task.assign().lease(), piece));
      if (missing.isEmpty()) {
        waiting.remove(task.assign().lease());
        start(task);
      }
    }
  }

  /** A user's code is instantiated only when the worker asks for it. */
  private void start(OpenTask task) {
    Map<BlockId<?>, Supplier<?>> values = new HashMap<>();
    for (HeldBlock block : task.blocks()) {
      Object value = block.value(codec);
      values.put(
          block.manifest().id(),
          () ->
              value instanceof CodeDescription described
                  ? resources.code().instantiate(described)
                  : value);
    }
    SessionMessage.Assign assign = task.assign();
    TaskBlocks blocks =
        new TaskBlocks(values, List.of(), requireNonNull(jobs.get(assign.lease().job())).scratch());
    workers.run(
        assign.worker(),
        new WorkerCommand.Run(assign.lease(), assign.task(), blocks, owner),
        assign.claim());
  }
}
