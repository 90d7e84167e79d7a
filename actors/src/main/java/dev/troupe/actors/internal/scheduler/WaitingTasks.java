package dev.troupe.actors.internal.scheduler;

import dev.troupe.actors.internal.task.LocalTask;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.Task;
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
  private final PartitionPlacement placement = new PartitionPlacement();
  private final Deque<Entry<?>> local = new ArrayDeque<>();
  private final Deque<Entry<?>> anyNode = new ArrayDeque<>();
  private final Deque<Entry<?>> unplaced = new ArrayDeque<>();
  private final Map<String, Deque<Entry<?>>> byNode = new TreeMap<>();

  WaitingTasks(boolean sharesMemory) {
    this.sharesMemory = sharesMemory;
  }

  public void add(Entry<?> entry, boolean atFront) {
    Task<?> task = entry.task();
    Deque<Entry<?>> queue =
        sharesMemory || task instanceof LocalTask
            ? local
            : task.affinity().isEmpty() ? anyNode : unplaced;
    if (atFront) {
      queue.addFirst(entry);
    } else {
      queue.addLast(entry);
    }
  }

  /** Gives each task that has a home to a node, or says why the nodes cannot hold them all. */
  Optional<JobFailedException> place() {
    while (!unplaced.isEmpty()) {
      Optional<String> node = placement.place(unplaced.getFirst().task().affinity().orElseThrow());
      if (node.isEmpty()) {
        return Optional.of(
            placement.outOfMemoryFailure(
                unplaced.stream().flatMap(entry -> entry.task().affinity().stream())));
      }
      queueOf(node.get()).addLast(unplaced.removeFirst());
    }
    return Optional.empty();
  }

  Optional<Entry<?>> takeLocal() {
    return Optional.ofNullable(local.pollFirst());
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
    placement.setNodes(remote);
    byNode.values().forEach(unplaced::addAll);
    byNode.clear();
  }

  boolean hasRemoteTasks() {
    return !anyNode.isEmpty()
        || !unplaced.isEmpty()
        || !byNode.values().stream().allMatch(Deque::isEmpty);
  }

  boolean isEmpty() {
    return local.isEmpty() && (sharesMemory || !hasRemoteTasks());
  }

  void clear() {
    local.clear();
    anyNode.clear();
    unplaced.clear();
    byNode.clear();
  }

  private Deque<Entry<?>> queueOf(String node) {
    return byNode.computeIfAbsent(node, unused -> new ArrayDeque<>());
  }
}
