package dev.troupe.actors.internal.scheduler;

import dev.troupe.actors.internal.memory.BlockCache;
import dev.troupe.graph.internal.RangeBlock;
import dev.troupe.graph.internal.RangeRows;
import dev.troupe.internal.Heap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The ranges of stored graphs that the workers of the coordinator's own JVM have read. They are
 * kept until their job ends, in half of the memory that the running jobs leave of the budget. A
 * fuller heap would keep the collector busy, at more cost than reading a range again. Thread-safe.
 */
final class LocalRanges {

  private record Key(OfJob job, RangeRows rows) {}

  /** The ranges of one job. */
  final class OfJob {
    private final Set<Key> keys = ConcurrentHashMap.newKeySet();

    /** This runs on a worker, perhaps just as the job ends. */
    RangeBlock read(RangeRows rows) {
      Key key = new Key(this, rows);
      keys.add(key);
      cache.hold(key, rows.bytes(), true);
      try {
        RangeBlock arcs = cache.get(key).orElseGet(rows::read);
        cache.fill(key, arcs);
        return arcs;
      } finally {
        cache.release(key);
        if (!keys.contains(key)) {
          cache.evict(key);
        }
      }
    }

    void clear() {
      for (Key key : List.copyOf(keys)) {
        keys.remove(key);
        cache.evict(key);
      }
    }
  }

  private final BlockCache<Key, RangeBlock> cache = new BlockCache<>(Heap.maxBytes());

  OfJob newJob() {
    return new OfJob();
  }

  void limitTo(long bytes) {
    cache.limitTo(bytes / 2);
  }

  int size() {
    return cache.size();
  }
}
