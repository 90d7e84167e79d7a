package dev.troupe.actors.internal.scheduler;

import akka.actor.typed.ActorRef;
import dev.troupe.actors.internal.worker.BlockCache;
import dev.troupe.internal.MessageText;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.FailureReport;
import dev.troupe.protocol.internal.StopTasks;
import dev.troupe.protocol.internal.TaskBlocks;
import dev.troupe.protocol.internal.TaskEvent;
import dev.troupe.protocol.internal.TaskLease;
import dev.troupe.protocol.internal.TaskOutcome;
import dev.troupe.protocol.internal.WorkerCommand;
import dev.troupe.protocol.internal.wire.MessageCodec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Assigns the tasks of all jobs to the workers of all nodes.
 *
 * <p>A worker holds up to two tasks of each job, and gets another whenever it reports a result.
 * Among the workers that hold equally few tasks of a job, the one with the fewest tasks of all jobs
 * is served first. A node that is too small for a job's graph is excluded from that job. A node
 * whose memory is taken by other jobs gets this job's tasks once they have ended.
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
  private static final int TASKS_PER_WORKER = 2;

  /** The share of the heap for the parts of stored graphs that local searches have read. */
  private static final double LOCAL_CACHE_SHARE = 0.4;

  private static final Logger LOG = LoggerFactory.getLogger(Scheduler.class);

  private record WorkerRef(NodeLoad node, int index) {}

  private final NodeLoad local;
  private final boolean sharesMemory;
  private final ActorRef<TaskEvent> owner;
  private final BlockCache localParts =
      new BlockCache((long) (LOCAL_CACHE_SHARE * Runtime.getRuntime().maxMemory()));
  private List<NodeLoad> remote = List.of();
  private @Nullable MessageCodec codec;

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
    return eligibleNodes(job).stream().mapToInt(load -> load.node().workers()).sum();
  }

  /** How many leases and cached parts there are, of all jobs. */
  public int resourcesHeld() {
    return localParts.size() + allNodes().mapToInt(NodeLoad::openLeases).sum();
  }

  public JobSchedule newJob() {
    JobId id = JobId.random();
    JobSchedule job =
        new JobSchedule(
            id,
            new WaitingTasks(sharesMemory),
            new BlockStore(id, sharesMemory, this::sizeOf, localParts));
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
    Optional<JobFailedException> shortage = job.waitingTasks().place();
    if (shortage.isEmpty()) {
      assignTasks(job, eligible.stream().filter(load -> load.hasRoomFor(job)).toList(), true);
    }
    return shortage;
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
    if (assignment == null) {
      return;
    }
    if (event instanceof TaskEvent.Completed completed) {
      job.usage().completed(assignment.node().node(), assignment.worker(), completed);
      complete(job, assignment.entry(), completed.outcome());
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
   * can use them again with its next task. Returns whether any node was hosting the job.
   */
  public boolean evictFromNodes(JobSchedule job) {
    List<NodeLoad> hosts = remote.stream().filter(load -> load.hosts(job)).toList();
    hosts.forEach(load -> drop(job, load));
    return !hosts.isEmpty();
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
  private static List<WorkerRef> leastLoadedFirst(JobSchedule job, List<NodeLoad> nodes, int held) {
    List<WorkerRef> workers = new ArrayList<>();
    for (NodeLoad node : nodes) {
      int[] open = job.openLeases(node);
      for (int i = 0; i < open.length; i++) {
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
        .run(worker.index(), new WorkerCommand.Run(lease, entry.task(), blocks, owner));
  }

  private static <T> void complete(
      JobSchedule job, WaitingTasks.Entry<T> entry, TaskOutcome<?> answer) {
    @SuppressWarnings("unchecked") // The lease ties the outcome to this very task.
    TaskOutcome<T> outcome = (TaskOutcome<T>) answer;
    outcome.remaining().forEach(task -> job.waitingTasks().add(entry.successor(task), true));
    entry.onResult().accept(outcome.result());
  }

  private void retryThrown(
      JobSchedule job, JobSchedule.Assignment assignment, FailureReport fault) {
    NodeLoad load = assignment.node();
    WaitingTasks.Entry<?> entry = assignment.entry();
    String place = load == local ? "" : load.node().address() + ": ";
    if (load != local && fault.reason() == JobFailedException.Reason.OUT_OF_MEMORY) {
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
    long needed = job.blocks().bytesNeeded();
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

  /**
   * Measures a block by serializing it. The codec is created lazily, because Kryo is slow to
   * initialize and only a coordinator with a cluster needs it.
   */
  private long sizeOf(Object block) {
    if (codec == null) {
      codec = new MessageCodec();
    }
    return codec.sizeOf(block);
  }
}
