package dev.troupe.actors.internal.cluster.node;

import static java.util.Objects.requireNonNull;

import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.scheduler.WorkerNode;
import dev.troupe.actors.internal.worker.BlockCache;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.SessionMessage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The jobs that one client has on a node. It gathers each task's blocks, fetching those that the
 * node lacks, and then hands the task to its worker.
 */
final class SessionTasks {
  private record WaitingTask(
      SessionMessage.Assign assign,
      Map<BlockId<?>, Supplier<?>> gathered,
      Set<BlockId<?>> missing) {
    TaskLease lease() {
      return assign.lease();
    }
  }

  private final WorkerNode workers;
  private final BlockCache cache;
  private final ActorRef<TaskEvent> owner;
  private final Consumer<SessionMessage> client;
  private final List<WaitingTask> waiting = new ArrayList<>();
  private final Set<BlockId<?>> requested = new HashSet<>();

  /** For each job that has had a task on this node, the blocks that are kept in memory for it. */
  private final Map<JobId, Map<BlockId<?>, Object>> jobs = new LinkedHashMap<>();

  SessionTasks(
      WorkerNode workers,
      BlockCache cache,
      ActorRef<TaskEvent> owner,
      Consumer<SessionMessage> client) {
    this.workers = workers;
    this.cache = cache;
    this.owner = owner;
    this.client = client;
  }

  int jobCount() {
    return jobs.size();
  }

  /** How many jobs, blocks, waiting tasks and open requests there are. */
  int resourcesHeld() {
    return waiting.size()
        + requested.size()
        + jobs.values().stream().mapToInt(blocks -> 1 + blocks.size()).sum();
  }

  void assign(SessionMessage.Assign assign) {
    Objects.checkIndex(assign.worker(), workers.workers());
    Map<BlockId<?>, Object> jobBlocks =
        jobs.computeIfAbsent(assign.lease().job(), unused -> new HashMap<>());
    WaitingTask task = new WaitingTask(assign, new HashMap<>(), new LinkedHashSet<>());
    for (BlockId<?> id : assign.task().requiredBlocks()) {
      // Looking in the cache first marks the block as recently used.
      Optional<Object> block = cache.get(id).or(() -> Optional.ofNullable(jobBlocks.get(id)));
      if (block.isPresent()) {
        attachBlock(task, id, block.get());
      } else {
        task.missing().add(id);
      }
    }
    waiting.add(task);
    startOrFetch();
  }

  void deliver(BlockId<?> id, Object value, long bytes) {
    requested.remove(id);
    if (id.cacheable()) {
      cache.put(id, value, bytes);
    }
    for (WaitingTask task : waiting) {
      if (task.missing().remove(id)) {
        attachBlock(task, id, value);
      }
    }
    startOrFetch();
  }

  /**
   * Fails the waiting tasks that need a block which arrived but did not fit in this node's heap.
   */
  void failTasksNeeding(BlockId<?> id, FailureReport fault) {
    requested.remove(id);
    waiting.stream()
        .filter(task -> task.missing().contains(id))
        .forEach(
            task ->
                client.accept(new SessionMessage.Report(new TaskEvent.Threw(task.lease(), fault))));
    waiting.removeIf(task -> task.missing().contains(id));
  }

  void withdraw(TaskLease lease, BlockId<?> id) {
    requested.remove(id);
    waiting.removeIf(task -> task.lease().equals(lease));
    startOrFetch();
  }

  void release(JobId job, BlockId<?> id) {
    Optional.ofNullable(jobs.get(job)).ifPresent(blocks -> blocks.remove(id));
  }

  void stop(JobId job, int epoch) {
    waiting.removeIf(task -> task.lease().isEndedBy(job, epoch));
    workers.stop(new StopTasks(job, epoch, owner));
  }

  void drop(JobId job) {
    jobs.remove(job);
    stop(job, Integer.MAX_VALUE);
  }

  void dropAll() {
    List.copyOf(jobs.keySet()).forEach(this::drop);
    requested.clear();
  }

  /**
   * Gives a block to a waiting task. The job also keeps a reference to the block, so that it need
   * not fetch its graph again each time another job evicts it from the cache. The parts of a
   * partitioned graph are kept only in the cache, because they may be moved to another node.
   */
  private void attachBlock(WaitingTask task, BlockId<?> id, Object value) {
    task.gathered().put(id, () -> value);
    if (!id.cacheable() || task.assign().task().affinity().isEmpty()) {
      requireNonNull(jobs.get(task.lease().job())).put(id, value);
    }
  }

  /** Starts the tasks that have all their blocks, and asks once for each block that is missing. */
  private void startOrFetch() {
    for (Iterator<WaitingTask> tasks = waiting.iterator(); tasks.hasNext(); ) {
      WaitingTask task = tasks.next();
      if (task.missing().isEmpty()) {
        tasks.remove();
        SessionMessage.Assign assign = task.assign();
        workers.run(
            assign.worker(),
            new WorkerCommand.Run(
                task.lease(), assign.task(), new TaskBlocks(task.gathered()), owner));
      }
      for (BlockId<?> id : task.missing()) {
        if (requested.add(id)) {
          client.accept(new SessionMessage.Fetch(task.lease(), id));
        }
      }
    }
  }
}
