package dev.troupe.actors.internal.worker;

import dev.troupe.protocol.internal.BlockId;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A cache of blocks with a size limit in bytes. It evicts the least recently used first.
 * Thread-safe.
 */
public final class BlockCache {
  private record Entry(Object value, long bytes) {}

  /**
   * The minimum size that an entry is charged. The key and the objects of a tiny block take more
   * memory than its arrays.
   */
  private static final long LEAST_ENTRY_BYTES = 1024;

  private final long budget;
  private final Map<BlockId<?>, Entry> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  public BlockCache(long budget) {
    this.budget = budget;
  }

  public long budget() {
    return budget;
  }

  public synchronized int size() {
    return leastRecentFirst.size();
  }

  public synchronized Optional<Object> get(BlockId<?> id) {
    return Optional.ofNullable(leastRecentFirst.get(id)).map(Entry::value);
  }

  public synchronized void put(BlockId<?> id, Object value, long arrayBytes) {
    long bytes = Math.max(arrayBytes, LEAST_ENTRY_BYTES);
    if (!leastRecentFirst.containsKey(id)) {
      makeRoom(bytes);
      leastRecentFirst.put(id, new Entry(value, bytes));
      used += bytes;
    }
  }

  public synchronized void remove(BlockId<?> id) {
    Entry entry = leastRecentFirst.remove(id);
    if (entry != null) {
      used -= entry.bytes();
    }
  }

  /**
   * Evicts blocks until this many more bytes would fit. A running task keeps its references to
   * evicted blocks.
   */
  public synchronized void makeRoom(long bytes) {
    for (Iterator<Entry> entries = leastRecentFirst.values().iterator();
        used + bytes > budget && entries.hasNext();
        entries.remove()) {
      used -= entries.next().bytes();
    }
  }
}
