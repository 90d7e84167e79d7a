package dev.troupe.actors.internal.scheduler;

import dev.troupe.actors.internal.coordinator.ProgressTracker;
import dev.troupe.job.JobStats;
import dev.troupe.protocol.internal.NetworkTraffic;
import dev.troupe.protocol.internal.TaskEvent;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Accumulates the statistics of one job: tasks and busy time per worker, retries, and network
 * traffic.
 */
public final class JobUsage {
  private static final class WorkerUsage {
    long tasks;
    long busyNanos;
  }

  /** Keyed by address, so that a node which is lost and comes back is listed once. */
  private final Map<String, List<WorkerUsage>> byNode = new TreeMap<>();

  private long retries;
  private NetworkTraffic traffic = NetworkTraffic.NONE;

  /** Lists a node's workers, whether or not they ever get a task. */
  void include(WorkerNode node) {
    List<WorkerUsage> workers = byNode.computeIfAbsent(node.address(), unused -> new ArrayList<>());
    while (workers.size() < node.workers()) {
      workers.add(new WorkerUsage());
    }
  }

  void completed(WorkerNode node, int worker, TaskEvent.Completed event) {
    traffic = traffic.plus(event.traffic());
    List<WorkerUsage> workers = byNode.get(node.address());
    if (workers != null) {
      workers.get(worker).tasks++;
      workers.get(worker).busyNanos += event.busyNanos();
    }
  }

  void retried() {
    retries++;
  }

  public JobStats stats(ProgressTracker progressTracker) {
    List<JobStats.Worker> workers = new ArrayList<>();
    byNode.forEach(
        (node, usages) ->
            usages.forEach(
                usage ->
                    workers.add(
                        new JobStats.Worker(
                            node, usage.tasks, Duration.ofNanos(usage.busyNanos)))));
    return new JobStats(
        progressTracker.elapsed(),
        progressTracker.phases(),
        workers,
        retries,
        traffic.bytes(),
        traffic.messages());
  }
}
