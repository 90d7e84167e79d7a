package dev.troupe.actors.internal.scheduler;

import dev.troupe.job.JobFailedException;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import dev.troupe.protocol.internal.TaskLease;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The {@link Scheduler}'s state for one job: its waiting tasks, its open leases, and the nodes that
 * are excluded from it.
 *
 * <p>A task's result is accepted only while its lease is open, so duplicate and late results are
 * ignored. A local worker's lease never expires, because its task may be writing to the job's
 * arrays.
 */
public final class JobSchedule {
  /** An open lease: the task, and the worker that has it. */
  record Assignment(WaitingTasks.Entry<?> entry, NodeLoad node, int worker) {}

  private final JobId id;
  private final WaitingTasks waitingTasks;
  private final BlockStore blocks;
  private final JobUsage usage = new JobUsage();
  private final Map<TaskLease, Assignment> leases = new LinkedHashMap<>();
  private final Map<NodeLoad, int[]> openByWorker = new HashMap<>();
  private final Map<NodeLoad, JobFailedException> exclusions = new HashMap<>();

  /** The nodes on which the job waits for memory. */
  private final Set<NodeLoad> deferring = new HashSet<>();

  private MemoryNeed need;
  private int epoch;
  private long leasesGiven;

  JobSchedule(JobId id, WaitingTasks waitingTasks, BlockStore blocks, MemoryNeed need) {
    this.id = id;
    this.need = need;
    this.waitingTasks = waitingTasks;
    this.blocks = blocks;
  }

  /**
   * The id under which the workers know the job. It is separate from the submitter's id, which the
   * submitter may reuse for a later job.
   */
  public JobId id() {
    return id;
  }

  int epoch() {
    return epoch;
  }

  public WaitingTasks waitingTasks() {
    return waitingTasks;
  }

  public BlockStore blocks() {
    return blocks;
  }

  public JobUsage usage() {
    return usage;
  }

  public boolean isIdle() {
    return leases.isEmpty() && waitingTasks.isEmpty();
  }

  /** Whether the job has tasks to run, and none under way. */
  public boolean waitsForNodes() {
    return leases.isEmpty() && !waitingTasks.isEmpty();
  }

  public boolean hasOpenLeases() {
    return !leases.isEmpty();
  }

  /** How many of this job's tasks each of a node's workers holds. */
  int[] openLeases(NodeLoad node) {
    return openByWorker.computeIfAbsent(node, unused -> new int[node.node().workers()]);
  }

  TaskLease open(Assignment assignment) {
    TaskLease lease = new TaskLease(id, epoch, leasesGiven++);
    leases.put(lease, assignment);
    openLeases(assignment.node())[assignment.worker()]++;
    assignment.node().leaseOpened(this, assignment.worker());
    return lease;
  }

  /** Closes a lease, if it is still open. */
  Optional<Assignment> close(TaskLease lease) {
    Assignment assignment = leases.remove(lease);
    if (assignment != null) {
      openLeases(assignment.node())[assignment.worker()]--;
      assignment.node().leaseClosed(assignment.worker());
    }
    return Optional.ofNullable(assignment);
  }

  /** Closes the leases on one node, and returns their tasks. */
  List<WaitingTasks.Entry<?>> revoke(NodeLoad node) {
    List<WaitingTasks.Entry<?>> revoked = new ArrayList<>();
    for (Map.Entry<TaskLease, Assignment> lease : new LinkedHashMap<>(leases).entrySet()) {
      if (lease.getValue().node() == node) {
        close(lease.getKey());
        revoked.add(lease.getValue().entry());
      }
    }
    openByWorker.remove(node);
    return revoked;
  }

  /** Drops every task, waiting or leased, and begins the next epoch. */
  void dropTasks() {
    waitingTasks.clear();
    List.copyOf(leases.keySet()).forEach(this::close);
    epoch++;
  }

  /** Takes the scratch memory that the job claims on the nodes from its estimate. */
  public void setNeed(MemoryNeed need) {
    this.need = need;
  }

  MemoryNeed need() {
    return need;
  }

  /** How many of a remote node's workers have room for the job's scratch memory and ranges. */
  int workersOn(WorkerNode node) {
    return MemoryNeed.workersThatFit(
        node.workers(),
        node.heapBytes(),
        graphBytes() + blocks.ownBytes() + need.perNode(),
        need.perWorker() + rangeBytesPerWorker());
  }

  /** The least that a node must be able to cache: the job's whole graphs, and one range. */
  long leastCacheBytes() {
    return graphBytes() + waitingTasks.largestRangeBytes();
  }

  private long graphBytes() {
    return blocks.graphPieces().stream().mapToLong(MemoryClaim.HeldGraph::bytes).sum();
  }

  private long rangeBytesPerWorker() {
    return waitingTasks.largestRangeBytes() * Scheduler.TASKS_PER_WORKER;
  }

  /**
   * The ranges of the tasks that a node has in hand count as a further graph, which is this job's
   * alone.
   */
  MemoryClaim claimOn(NodeLoad load) {
    int workers = workersOn(load.node());
    List<MemoryClaim.HeldGraph> graphs = new ArrayList<>(blocks.graphPieces());
    long rangeBytes = rangeBytesPerWorker() * workers;
    if (rangeBytes > 0) {
      graphs.add(new MemoryClaim.HeldGraph(id, rangeBytes));
    }
    return new MemoryClaim(
        blocks.ownBytes() + need.perNode() + need.perWorker() * workers, graphs, false);
  }

  Set<NodeLoad> deferring() {
    return deferring;
  }

  void exclude(NodeLoad node, JobFailedException why) {
    exclusions.put(node, why);
  }

  /** The reason why a node is excluded from this job; empty if it is not. */
  Optional<JobFailedException> exclusion(NodeLoad node) {
    return Optional.ofNullable(exclusions.get(node));
  }
}
