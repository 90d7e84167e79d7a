package dev.troupe.actors.internal.scheduler;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** What all of a coordinator's jobs together have placed on one node. */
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
}
