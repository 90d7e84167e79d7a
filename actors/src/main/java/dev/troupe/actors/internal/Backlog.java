package dev.troupe.actors.internal;

import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.internal.LocalTask;
import dev.troupe.protocol.internal.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One job's tasks that wait for a worker, sorted by who may take them. */
final class Backlog {
  /** A task, where its result goes, and how often it has thrown. */
  record Entry<T>(Task<T> task, Consumer<T> fold, int thrown) {
    List<Entry<T>> split() {
      return task.split().stream().map(part -> new Entry<>(part, fold, thrown)).toList();
    }

    Entry<T> again(int moreThrows) {
      return new Entry<>(task.retry(), fold, thrown + moreThrows);
    }
  }

  private final boolean sharesMemory;
  private final Placement placement = new Placement();
  private final Deque<Entry<?>> local = new ArrayDeque<>();
  private final Deque<Entry<?>> anyNode = new ArrayDeque<>();
  private final Deque<Entry<?>> unplaced = new ArrayDeque<>();
  private final Map<String, Deque<Entry<?>>> byNode = new HashMap<>();
  private boolean hasNodes;

  Backlog(boolean sharesMemory) {
    this.sharesMemory = sharesMemory;
  }

  void add(Entry<?> entry, boolean urgent) {
    Task<?> task = entry.task();
    Deque<Entry<?>> queue =
        sharesMemory || task instanceof LocalTask
            ? local
            : task.home().isEmpty() ? anyNode : unplaced;
    if (urgent) {
      queue.addFirst(entry);
    } else {
      queue.addLast(entry);
    }
  }

  /** Throws {@link JobFailedException} if the nodes cannot hold the graph between them. */
  Optional<Entry<?>> takeFor(Crew.Hand hand) {
    if (hand.local()) {
      return Optional.ofNullable(local.pollFirst());
    }
    while (hasNodes && !unplaced.isEmpty()) {
      String node =
          placement
              .place(unplaced.getFirst().task().home().orElseThrow())
              .orElseThrow(
                  () ->
                      placement.shortage(
                          unplaced.stream().flatMap(entry -> entry.task().home().stream())));
      queueOf(node).addLast(unplaced.removeFirst());
    }
    return Optional.ofNullable(
        (queueOf(hand.node()).isEmpty() ? anyNode : queueOf(hand.node())).pollFirst());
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

  void setNodes(List<Crew.Hand> remote) {
    hasNodes = !remote.isEmpty();
    placement.setNodes(remote);
    byNode.values().forEach(unplaced::addAll);
    byNode.clear();
  }

  boolean isEmpty() {
    return local.isEmpty()
        && anyNode.isEmpty()
        && unplaced.isEmpty()
        && byNode.values().stream().allMatch(Deque::isEmpty);
  }

  void clear() {
    Stream.of(local, anyNode, unplaced).forEach(Deque::clear);
    byNode.clear();
  }

  private Deque<Entry<?>> queueOf(String node) {
    return byNode.computeIfAbsent(node, unused -> new ArrayDeque<>());
  }
}
