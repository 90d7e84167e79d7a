package dev.troupe.actors.internal.cluster;

import dev.troupe.protocol.internal.BlockId;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A node's graphs by content hash, within a budget. It outlives sessions and ActorSystems. */
final class BlockCache {
  private record Entry(Object value, long bytes) {}

  private final long budget;
  private final Map<BlockId<?>, Entry> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
  private long used;

  BlockCache(long budget) {
    this.budget = budget;
  }

  long budget() {
    return budget;
  }

  synchronized Optional<Object> get(BlockId<?> id) {
    return Optional.ofNullable(leastRecentFirst.get(id)).map(Entry::value);
  }

  synchronized void put(BlockId<?> id, Object value, long bytes) {
    if (!leastRecentFirst.containsKey(id)) {
      makeRoom(bytes);
      leastRecentFirst.put(id, new Entry(value, bytes));
      used += bytes;
    }
  }

  /** Evicts until this much more would fit. A task that is under way keeps what it was given. */
  synchronized void makeRoom(long bytes) {
    for (Iterator<Entry> entries = leastRecentFirst.values().iterator();
        used + bytes > budget && entries.hasNext();
        entries.remove()) {
      used -= entries.next().bytes();
    }
  }
}
