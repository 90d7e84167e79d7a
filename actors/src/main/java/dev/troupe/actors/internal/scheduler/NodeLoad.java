package dev.troupe.actors.internal.scheduler;

import dev.troupe.protocol.internal.BlockId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What all jobs together have placed on one node: tasks on its workers, and graphs in its memory.
 */
public final class NodeLoad {
  private final WorkerNode node;
  private final int[] openLeases;

  /** The jobs that have had a task here, and for which the node may therefore hold something. */
  private final Set<JobSchedule> hostedJobs = new LinkedHashSet<>();

  NodeLoad(WorkerNode node) {
    this.node = node;
    openLeases = new int[node.workers()];
  }

  WorkerNode node() {
    return node;
  }

  int openLeases(int worker) {
    return openLeases[worker];
  }

  int openLeases() {
    return Arrays.stream(openLeases).sum();
  }

  void leaseOpened(JobSchedule job, int worker) {
    hostedJobs.add(job);
    openLeases[worker]++;
  }

  void leaseClosed(int worker) {
    openLeases[worker]--;
  }

  boolean hosts(JobSchedule job) {
    return hostedJobs.contains(job);
  }

  /** Removes a job, and returns whether this node was hosting it. */
  boolean remove(JobSchedule job) {
    return hostedJobs.remove(job);
  }

  /**
   * Whether a job's graphs fit in the node's memory together with those of the jobs that it already
   * hosts. A job that is already hosted may always continue, so two jobs cannot deadlock waiting
   * for each other's memory.
   */
  boolean hasRoomFor(JobSchedule job) {
    if (hosts(job) || job.blocks().graphBytes().isEmpty()) {
      return true;
    }
    Map<BlockId<?>, Long> distinct = new HashMap<>(job.blocks().graphBytes());
    hostedJobs.forEach(hosted -> distinct.putAll(hosted.blocks().graphBytes()));
    return distinct.values().stream().mapToLong(Long::longValue).sum() <= node.memory();
  }
}
