package dev.troupe.graph.internal.build;

import dev.troupe.internal.Heap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects edges from several threads, in no particular order. New batches get larger and larger,
 * until the garbage collector treats them as large objects and stops copying them.
 */
public final class ConcurrentEdgeBatches {
  /**
   * The most edges in a batch. They take just under 16 MB, so that the array with its header fills
   * whole heap regions.
   */
  private static final int LARGEST_BATCH = (1 << 21) - 8;

  private final List<EdgeBatch> all = new ArrayList<>();
  private final Deque<EdgeBatch> open = new ArrayDeque<>();
  private final int largest;
  private long allocated;

  public ConcurrentEdgeBatches() {
    largest = (int) Math.min(LARGEST_BATCH, Heap.maxBytes() / 1024);
  }

  /**
   * Gives {@code filler} sole use of a batch that has room for about {@code expected} more edges.
   */
  public void fill(int expected, Consumer<EdgeBatch> filler) {
    EdgeBatch batch = borrow(expected);
    filler.accept(batch);
    synchronized (this) {
      open.addLast(batch);
    }
  }

  /** Removes and returns all batches. No thread may be inside {@link #fill} at the time. */
  public synchronized List<EdgeBatch> drain() {
    List<EdgeBatch> batches = List.copyOf(all);
    all.clear();
    open.clear();
    allocated = 0;
    return batches;
  }

  private EdgeBatch borrow(int expected) {
    int capacity;
    synchronized (this) {
      while (!open.isEmpty()) {
        EdgeBatch batch = open.removeFirst();
        if (batch.spareCapacity() >= expected + expected / 4) {
          return batch;
        }
      }
      capacity = (int) Math.max(expected, Math.min(largest, 2 * allocated));
      allocated += capacity;
    }
    EdgeBatch batch = new EdgeBatch(capacity);
    synchronized (this) {
      all.add(batch);
    }
    return batch;
  }
}
