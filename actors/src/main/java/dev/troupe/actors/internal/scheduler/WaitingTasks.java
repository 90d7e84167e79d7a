package dev.troupe.actors.internal.scheduler;

import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.PartitionAffinity;
import dev.troupe.job.internal.task.Task;
import dev.troupe.protocol.internal.BlockManifest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One job's tasks that wait for a worker, sorted by who may take them. */
public final class WaitingTasks {
  /**
   * A task, and where its result goes.
   *
   * @param timesThrown how often it has thrown
   * @param timesLost how often it was lost with its worker
   */
  public record Entry<T>(Task<T> task, Consumer<T> onResult, int timesThrown, int timesLost) {
    /** What remains inherits the throws, or a retry that starts over could fail for ever. */
    Entry<T> successor(Task<T> next) {
      return new Entry<>(next, onResult, timesThrown, 0);
    }

    List<Entry<T>> split() {
      return task.split().stream()
          .map(part -> new Entry<>(part, onResult, timesThrown, timesLost))
          .toList();
    }

    Entry<T> forRetry(int moreThrows, int moreLosses) {
      return new Entry<>(task.retry(), onResult, timesThrown + moreThrows, timesLost + moreLosses);
    }
  }

  private final boolean sharesMemory;
  private final BlockStore blocks;
  private PartitionPlacement placement = new PartitionPlacement(List.of());
  private long largestRangeBytes;

  /**
   * The local tasks that hash blocks, which go before the others, and the tasks that wait for them.
   */
  private final Deque<Entry<?>> hashing = new ArrayDeque<>();

  private final Deque<Entry<?>> unhashed = new ArrayDeque<>();
  private final Deque<Entry<?>> local = new ArrayDeque<>();
  private final Deque<Entry<?>> anyNode = new ArrayDeque<>();
  private final Deque<Entry<?>> unplaced = new ArrayDeque<>();
  private final Map<String, Deque<Entry<?>>> byNode = new TreeMap<>();

  WaitingTasks(boolean sharesMemory, BlockStore blocks) {
    this.sharesMemory = sharesMemory;
    this.blocks = blocks;
  }

  public void add(Entry<?> entry, boolean atFront) {
    Task<?> task = entry.task();
    largestRangeBytes =
        Math.max(largestRangeBytes, task.affinity().map(PartitionAffinity::bytes).orElse(0L));
    Deque<Entry<?>> queue;
    if (sharesMemory || task instanceof LocalTask) {
      queue = local;
    } else if (blocks.hasHashed(task) && (atFront || unhashed.isEmpty())) {
      queue = remoteQueueFor(task);
    } else {
      queue = unhashed;
      blocks
          .beginHashing(task)
          .forEach(hash -> hashing.addLast(new Entry<>(hash, this::onHashed, 0, 0)));
    }
    if (atFront) {
      queue.addFirst(entry);
    } else {
      queue.addLast(entry);
    }
  }

  /** The size of the largest range that a task of the job has asked for. */
  long largestRangeBytes() {
    return largestRangeBytes;
  }

  /** Gives each task that reads a range to the node of that range. There must be some node. */
  void place() {
    for (Entry<?> entry : unplaced) {
      queueOf(placement.nodeOf(entry.task().affinity().orElseThrow())).addLast(entry);
    }
    unplaced.clear();
  }

  Optional<Entry<?>> takeLocal() {
    return Optional.ofNullable((hashing.isEmpty() ? local : hashing).pollFirst());
  }

  Optional<Entry<?>> takeFor(String node) {
    return Optional.ofNullable((queueOf(node).isEmpty() ? anyNode : queueOf(node)).pollFirst());
  }

  /** Splits waiting tasks, as far as they allow, until there is one for each idle worker. */
  void splitFor(int idle) {
    Deque<Entry<?>> queue = sharesMemory ? local : anyNode;
    for (int unsplit = 0; queue.size() < idle && unsplit < queue.size(); ) {
      int before = queue.size();
      queue.addAll(queue.removeFirst().split());
      unsplit = queue.size() > before ? 0 : unsplit + 1;
    }
  }

  void setNodes(List<WorkerNode> remote) {
    placement = new PartitionPlacement(remote);
    byNode.values().forEach(unplaced::addAll);
    byNode.clear();
  }

  boolean hasRemoteTasks() {
    return !anyNode.isEmpty()
        || !unplaced.isEmpty()
        || !byNode.values().stream().allMatch(Deque::isEmpty);
  }

  boolean isEmpty() {
    return local.isEmpty()
        && hashing.isEmpty()
        && unhashed.isEmpty()
        && (sharesMemory || !hasRemoteTasks());
  }

  void clear() {
    local.clear();
    hashing.clear();
    unhashed.clear();
    blocks.hashingStopped();
    anyNode.clear();
    unplaced.clear();
    byNode.clear();
  }

  /** The tasks keep their order, so one that is ready may still wait for those before it. */
  private void onHashed(BlockManifest manifest) {
    blocks.hashed(manifest);
    while (!unhashed.isEmpty() && blocks.hasHashed(unhashed.getFirst().task())) {
      Entry<?> entry = unhashed.removeFirst();
      remoteQueueFor(entry.task()).addLast(entry);
    }
  }

  private Deque<Entry<?>> remoteQueueFor(Task<?> task) {
    return task.affinity().isEmpty() ? anyNode : unplaced;
  }

  private Deque<Entry<?>> queueOf(String node) {
    return byNode.computeIfAbsent(node, unused -> new ArrayDeque<>());
  }
}
