package dev.troupe.actors.internal.scheduler;

import akka.actor.typed.ActorRef;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.WorkerCommand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Assigns the tasks of all jobs to the workers of all nodes.
 *
 * <p>A worker holds up to two tasks of each job, and gets another whenever it reports a result.
 * Among the workers that hold equally few tasks of a job, the one with the fewest tasks of all jobs
 * is served first. A node that is too small for a job's graph, or lacks its code, is excluded from
 * that job. A node whose memory is taken by other jobs defers this job's tasks, and gets none until
 * it says that it has room.
 *
 * <p>A method that is given a job throws {@link JobFailedException} if that job cannot continue.
 * Other jobs are not affected.
 */
public final class Scheduler {
  static final int MOST_ATTEMPTS = 3;

  /**
   * How often a task may be lost with its worker. Without a limit, a task that crashes every node
   * that runs it would be reassigned for ever.
   */
  static final int MOST_LOSSES = 25;

  /**
   * How many tasks of one job a worker holds. With a second task queued, it is not idle while its
   * first result travels to the scheduler and a new task comes back.
   */
  static final int TASKS_PER_WORKER = 2;

  private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);

  private record WorkerRef(NodeLoad node, int index) {}

  private final NodeLoad local;
  private final boolean sharesMemory;
  private final ActorRef<TaskEvent> owner;
  private final LocalRanges localRanges = new LocalRanges();
  private final PieceKeys pieceKeys = new PieceKeys();
  private List<NodeLoad> remote = List.of();

  /** With {@code sharesMemory}, the local workers take all tasks and not just the local ones. */
  public Scheduler(WorkerNode local, boolean sharesMemory, ActorRef<TaskEvent> owner) {
    this.local = new NodeLoad(local);
    this.sharesMemory = sharesMemory;
    this.owner = owner;
  }

  public boolean sharesMemory() {
    return sharesMemory;
  }

  /** How many workers can take those of a job's tasks that could run anywhere. */
  public int workers(JobSchedule job) {
    return eligibleNodes(job).stream().mapToInt(load -> workersOn(job, load)).sum();
  }

  /** A job uses a node's first workers, as many as the heap there has room for. */
  private int workersOn(JobSchedule job, NodeLoad load) {
    return load == local
        ? job.need().localWorkers(load.node().workers())
        : job.workersOn(load.node());
  }

  /** The memory for graphs of the nodes that a job may use. */
  public LongSummaryStatistics nodeMemory(JobSchedule job) {
    return eligibleNodes(job).stream().mapToLong(load -> load.node().memory()).summaryStatistics();
  }

  /** The nodes other than the coordinator's own JVM. */
  public Stream<WorkerNode> remoteNodes() {
    return remote.stream().map(NodeLoad::node);
  }

  /** Says how much memory there is for the ranges that local workers have read from disk. */
  public void limitLocalCache(long bytes) {
    localRanges.limitTo(bytes);
  }

  /** How many leases and cached ranges there are, of all jobs. */
  public int resourcesHeld() {
    return localRanges.size() + allNodes().mapToInt(NodeLoad::openLeases).sum();
  }

  public JobSchedule newJob(MemoryNeed need) {
    BlockStore blocks = new BlockStore(sharesMemory, localRanges.newJob(), pieceKeys);
    JobSchedule job =
        new JobSchedule(JobId.random(), new WaitingTasks(sharesMemory, blocks), blocks, need);
    updateJobNodes(job, List.of());
    return job;
  }

  /**
   * Replaces the remote nodes, and returns those that were lost. The caller must then pass them to
   * {@link #updateJobNodes} for each job.
   */
  public List<NodeLoad> setNodes(List<WorkerNode> nodes) {
    Map<WorkerNode, NodeLoad> before = new LinkedHashMap<>();
    remote.forEach(load -> before.put(load.node(), load));
    remote =
        nodes.stream()
            .map(
                node ->
                    Objects.requireNonNullElseGet(before.remove(node), () -> new NodeLoad(node)))
            .toList();
    return List.copyOf(before.values());
  }

  /**
   * Requeues the tasks that a job had on the lost nodes, and lets the job use the current nodes.
   */
  public void updateJobNodes(JobSchedule job, List<NodeLoad> lost) {
    for (NodeLoad load : lost) {
      List<WaitingTasks.Entry<?>> revoked = job.revoke(load);
      if (!revoked.isEmpty()) {
        LOG.warn(
            "lost {} with {}, which will be handed out again",
            load.node().address(),
            MessageText.count(revoked.size(), "task"));
      }
      revoked.forEach(entry -> retryLost(job, entry, load));
    }
    (sharesMemory ? List.of(local) : remote).forEach(load -> job.usage().include(load.node()));
    if (!sharesMemory) {
      job.waitingTasks().setNodes(eligibleNodes(job).stream().map(NodeLoad::node).toList());
    }
  }

  /**
   * Assigns as many of the job's waiting tasks as possible. If no node is able to take some of
   * them, returns the reason.
   */
  public Optional<JobFailedException> dispatch(JobSchedule job) {
    if (job.waitingTasks().isEmpty()) {
      return Optional.empty();
    }
    if (sharesMemory) {
      assignTasks(job, List.of(local), true);
      return Optional.empty();
    }
    assignTasks(job, List.of(local), false);
    if (!job.waitingTasks().hasRemoteTasks()) {
      return Optional.empty();
    }
    excludeSmallNodes(job);
    List<NodeLoad> eligible = eligibleNodes(job);
    if (eligible.isEmpty()) {
      return Optional.of(noNodeFailure(job));
    }
    job.waitingTasks().place();
    assignTasks(
        job, eligible.stream().filter(load -> !job.deferring().contains(load)).toList(), true);
    return Optional.empty();
  }

  /**
   * Explains why a job has no remote worker: either the cluster has no node, or even the largest
   * one is excluded from the job.
   */
  public JobFailedException noNodeFailure(JobSchedule job) {
    return remote.stream()
        .max(Comparator.comparingLong(load -> load.node().memory()))
        .flatMap(job::exclusion)
        .orElseGet(
            () ->
                new JobFailedException(
                    JobFailedException.Reason.NO_WORKERS, "the cluster has no worker", null));
  }

  public void accept(JobSchedule job, TaskEvent event) {
    JobSchedule.Assignment assignment = job.close(event.lease()).orElse(null);
    if (event instanceof TaskEvent.Admitted) {
      // The event does not say which node it is from. Any other will defer the job's tasks again.
      job.deferring().clear();
    } else if (assignment == null) {
      return;
    } else if (event instanceof TaskEvent.Deferred) {
      job.deferring().add(assignment.node());
      job.waitingTasks().add(assignment.entry(), true);
    } else if (event instanceof TaskEvent.Completed completed) {
      job.usage().completed(assignment.node().node(), assignment.worker(), completed);
      complete(job, assignment.entry(), completed.result());
    } else if (event instanceof TaskEvent.Threw threw) {
      retryThrown(job, assignment, threw.fault());
    } else {
      LOG.info("a worker of {} handed back a task", assignment.node().node().address());
      retryLost(job, assignment.entry(), assignment.node());
    }
  }

  /** Drops all of a job's tasks, and tells the workers to stop them. */
  public void stopTasks(JobSchedule job) {
    StopTasks stop = stopOf(job);
    job.dropTasks();
    allNodes().filter(load -> load.hosts(job)).forEach(load -> load.node().stop(stop));
  }

  public void release(JobSchedule job, BlockId<?> block) {
    job.blocks().remove(block);
    remote.stream()
        .filter(load -> load.hosts(job))
        .forEach(load -> load.node().release(job.id(), block));
  }

  /**
   * Tells the remote nodes to free what they hold for a job, which must have no open lease. The job
   * keeps its place on the nodes where it waits, and can use the others again with its next task.
   */
  public void evictFromNodes(JobSchedule job) {
    remote.stream()
        .filter(load -> !job.deferring().contains(load))
        .forEach(load -> drop(job, load));
  }

  /** Frees all that a job holds, here and on the nodes. */
  public void end(JobSchedule job) {
    allNodes().forEach(load -> drop(job, load));
    job.dropTasks();
    job.blocks().clear();
  }

  /**
   * Gives each worker of these nodes up to {@link #TASKS_PER_WORKER} tasks of the job. Every worker
   * is offered a first task before any is offered a second.
   */
  private void assignTasks(JobSchedule job, List<NodeLoad> nodes, boolean maySplit) {
    for (int depth = 0; depth < TASKS_PER_WORKER && !job.waitingTasks().isEmpty(); depth++) {
      List<WorkerRef> workers = leastLoadedFirst(job, nodes, depth);
      if (depth == 0 && maySplit) {
        job.waitingTasks().splitFor(workers.size());
      }
      for (WorkerRef worker : workers) {
        (worker.node() == local
                ? job.waitingTasks().takeLocal()
                : job.waitingTasks().takeFor(worker.node().node().address()))
            .ifPresent(entry -> lease(job, entry, worker));
      }
    }
  }

  /** The workers that hold exactly this many of the job's tasks. */
  private List<WorkerRef> leastLoadedFirst(JobSchedule job, List<NodeLoad> nodes, int held) {
    List<WorkerRef> workers = new ArrayList<>();
    for (NodeLoad node : nodes) {
      int[] open = job.openLeases(node);
      int usable = workersOn(job, node);
      for (int i = 0; i < usable; i++) {
        if (open[i] == held) {
          workers.add(new WorkerRef(node, i));
        }
      }
    }
    workers.sort(Comparator.comparingInt(worker -> worker.node().openLeases(worker.index())));
    return workers;
  }

  private void lease(JobSchedule job, WaitingTasks.Entry<?> entry, WorkerRef worker) {
    TaskBlocks blocks = job.blocks().neededBy(entry.task());
    TaskLease lease = job.open(new JobSchedule.Assignment(entry, worker.node(), worker.index()));
    worker
        .node()
        .node()
        .run(
            worker.index(),
            new WorkerCommand.Run(lease, entry.task(), blocks, owner),
            job.claimOn(worker.node()));
  }

  private static <T> void complete(JobSchedule job, WaitingTasks.Entry<T> entry, Object answer) {
    @SuppressWarnings("unchecked") // The lease ties the result to this very task.
    T result = (T) answer;
    entry
        .task()
        .remainder(result)
        .ifPresent(task -> job.waitingTasks().add(entry.successor(task), true));
    entry.onResult().accept(result);
  }

  private void retryThrown(
      JobSchedule job, JobSchedule.Assignment assignment, FailureReport fault) {
    NodeLoad load = assignment.node();
    WaitingTasks.Entry<?> entry = assignment.entry();
    String place = load == local ? "" : load.node().address() + ": ";
    if (load != local && fault.blamesNode()) {
      retry(job, entry.forRetry(0, 0));
      exclude(job, load, fault.toException(place));
    } else if (!fault.isRetryable()) {
      throw fault.toException(place);
    } else if (entry.timesThrown() + 1 == MOST_ATTEMPTS) {
      throw fault.toException("a task failed " + MOST_ATTEMPTS + " times: " + place);
    } else {
      LOG.warn("a task threw, and will be tried again: {}{}", place, fault.stackTrace().strip());
      retry(job, entry.forRetry(1, 0));
    }
  }

  private static void retryLost(JobSchedule job, WaitingTasks.Entry<?> entry, NodeLoad load) {
    if (entry.timesLost() + 1 == MOST_LOSSES) {
      throw new JobFailedException(
          JobFailedException.Reason.CRASHED,
          "a task was lost with its worker %d times, last on %s; see the log there"
              .formatted(MOST_LOSSES, load.node().address()),
          null);
    }
    retry(job, entry.forRetry(0, 1));
  }

  private static void retry(JobSchedule job, WaitingTasks.Entry<?> entry) {
    job.usage().retried();
    job.waitingTasks().add(entry, true);
  }

  private void excludeSmallNodes(JobSchedule job) {
    long needed = job.leastCacheBytes();
    for (NodeLoad load : eligibleNodes(job)) {
      WorkerNode node = load.node();
      if (needed > node.memory()) {
        String why =
            "%s: the graph takes %s, and this node has %s for graphs"
                .formatted(
                    node.address(),
                    MessageText.megabytes(needed),
                    MessageText.megabytes(node.memory()));
        exclude(
            job, load, new JobFailedException(JobFailedException.Reason.OUT_OF_MEMORY, why, null));
      }
    }
  }

  private void exclude(JobSchedule job, NodeLoad load, JobFailedException why) {
    LOG.warn("a node is excluded from a job: {}", why.getMessage());
    job.exclude(load, why);
    job.revoke(load).forEach(entry -> retry(job, entry.forRetry(0, 0)));
    drop(job, load);
    updateJobNodes(job, List.of());
  }

  private void drop(JobSchedule job, NodeLoad load) {
    job.deferring().remove(load);
    if (load.remove(job)) {
      load.node().drop(stopOf(job));
    }
  }

  private StopTasks stopOf(JobSchedule job) {
    return new StopTasks(job.id(), job.epoch(), owner);
  }

  private List<NodeLoad> eligibleNodes(JobSchedule job) {
    return sharesMemory
        ? List.of(local)
        : remote.stream().filter(load -> job.exclusion(load).isEmpty()).toList();
  }

  private Stream<NodeLoad> allNodes() {
    return Stream.concat(Stream.of(local), remote.stream());
  }
}
