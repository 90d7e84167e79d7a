package dev.troupe.actors.internal.coordinator;

import dev.troupe.actors.internal.memory.MemoryBudget;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.protocol.JobId;
import dev.troupe.protocol.internal.MemoryClaim;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;

/** A coordinator's {@link MemoryBudget}, in terms of its jobs' estimates. */
final class Admission {
  /** How often the coordinator looks for sinks that have stalled. */
  static final Duration STALL_CHECK_INTERVAL = Duration.ofSeconds(1);

  private final MemoryBudget<JobId> budget;
  private final int workers;
  private final LongConsumer onRoomForCache;
  private boolean changed;
  private long checksWithStalls;

  /**
   * {@code onRoomForCache} hears how much of the budget no running job has claimed, whenever that
   * changes.
   */
  Admission(OptionalLong chosenBudget, int workers, LongConsumer onRoomForCache) {
    this.onRoomForCache = onRoomForCache;
    budget = MemoryBudget.ofCoordinator(chosenBudget);
    this.workers = workers;
  }

  void enqueue(JobId job, MemoryNeed need) {
    budget.claim(job, claimOf(need));
    changed = true;
  }

  /** Raises a running job's need, and returns whether it may go on. If not, it is waiting again. */
  boolean grow(JobId job, MemoryNeed need) {
    changed = true;
    return budget.grow(job, claimOf(need));
  }

  void release(JobId job) {
    budget.release(job);
    changed = true;
  }

  boolean mayRun(JobId job) {
    return budget.isRunning(job);
  }

  String whyWaiting(MemoryNeed need) {
    return budget.whyWaiting(claimOf(need));
  }

  /** Says so if the heap is too small for a job, or for all of its workers. */
  Optional<String> heapAdvice(MemoryNeed need) {
    return need.heapAdvice().or(() -> workerAdvice(need));
  }

  boolean fitsAllWorkers(MemoryNeed need) {
    return need.localWorkers(workers) == workers;
  }

  /** Says so if the heap is too small for all of a job's workers. */
  Optional<String> workerAdvice(MemoryNeed need) {
    return fitsAllWorkers(need)
        ? Optional.empty()
        : Optional.of(
            "the job uses at most %d of this JVM's %d workers, because the heap has no room for the scratch memory of more"
                .formatted(need.localWorkers(workers), workers));
  }

  int size() {
    return budget.size();
  }

  /** The jobs that may start because of what has changed since the last call. */
  List<JobId> admit() {
    if (!changed) {
      return List.of();
    }
    changed = false;
    List<JobId> admitted = budget.admit();
    onRoomForCache.accept(budget.roomForCache());
    return admitted;
  }

  /**
   * Takes the jobs whose sinks have stalled, and may return a job to start beyond the budget. One
   * of those sinks may be waiting for a job that is waiting for it, most likely the newest. The
   * sinks may also be stuck for some other reason, so the delay doubles with each job that is
   * running beyond the budget.
   */
  Optional<JobId> afterStallCheck(Set<JobId> stalled) {
    checksWithStalls = stalled.isEmpty() ? 0 : checksWithStalls + 1;
    Optional<JobId> admitted =
        checksWithStalls < 1L << budget.jobsBeyondBudget()
            ? Optional.empty()
            : budget.admitNewestDespite(stalled);
    checksWithStalls = admitted.isPresent() ? 0 : checksWithStalls;
    return admitted;
  }

  private MemoryClaim claimOf(MemoryNeed need) {
    return new MemoryClaim(
        need.shared() + need.localWorkers(workers) * need.perWorker(),
        List.of(heldGraph(need)),
        need.hasSink());
  }

  /** Graphs that differ only in their labels share their arrays, which are therefore the key. */
  private static MemoryClaim.HeldGraph heldGraph(MemoryNeed need) {
    Object key = need.graph() instanceof CsrGraph csr ? csr.out().targets() : need.graph();
    return new MemoryClaim.HeldGraph(key, need.graphBytes());
  }
}
