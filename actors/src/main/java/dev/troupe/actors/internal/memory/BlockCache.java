package dev.troupe.actors.internal.memory;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The blocks that are in one JVM's memory. A block is <em>held</em> while a job or a task uses it,
 * and its room is set aside from the first hold on, even before it has arrived. Blocks that nobody
 * holds are evicted, the least recently used first, to keep all within the limit. Thread-safe.
 */
public final class BlockCache<K, V> {

  /**
   * The key and the objects of a tiny block take more memory than its arrays, so it is charged this
   * much.
   */
  private static final long LEAST_ENTRY_BYTES = 1024;

  private static final class Entry<V> {
    final long bytes;
    @Nullable V value;
    int holds;

    /** Whether it stays after its last hold. If not, its job's claim on the budget covers it. */
    boolean isKept;

    Entry(long bytes) {
      this.bytes = Math.max(bytes, LEAST_ENTRY_BYTES);
    }
  }

  private final long capacity;
  private final Map<K, Entry<V>> entries = new HashMap<>();
  private final Set<K> unheldOldestFirst = new LinkedHashSet<>();
  private long limit;
  private long keptBytes;

  public BlockCache(long capacity) {
    this.capacity = capacity;
    limit = capacity;
  }

  /** The most that the kept blocks may take, if no job needs the memory for anything else. */
  public long capacity() {
    return capacity;
  }

  /** What the kept blocks take now, held or not. */
  public synchronized long bytes() {
    return keptBytes;
  }

  public synchronized int size() {
    return entries.size();
  }

  public synchronized int heldCount() {
    return entries.size() - unheldOldestFirst.size();
  }

  /** The block, if it has arrived. */
  public synchronized Optional<V> get(K key) {
    if (unheldOldestFirst.remove(key)) {
      unheldOldestFirst.add(key);
    }
    return Optional.ofNullable(entries.get(key)).map(entry -> entry.value);
  }

  /** Holds a block until {@link #release}, and evicts others for it. */
  public synchronized void hold(K key, long bytes, boolean isKept) {
    Entry<V> entry = entries.computeIfAbsent(key, unused -> new Entry<>(bytes));
    entry.holds++;
    unheldOldestFirst.remove(key);
    if (isKept && !entry.isKept) {
      entry.isKept = true;
      keptBytes += entry.bytes;
      evictDownTo(limit);
    }
  }

  /** Supplies the value of a block that is held. */
  public synchronized void fill(K key, V value) {
    Entry<V> entry = requireNonNull(entries.get(key));
    entry.value = entry.value == null ? value : entry.value;
  }

  public synchronized void release(K key) {
    Entry<V> entry = requireNonNull(entries.get(key));
    if (--entry.holds == 0) {
      unheldOldestFirst.add(key);
      if (!entry.isKept || entry.value == null) {
        evict(key);
      }
      evictDownTo(limit);
    }
  }

  /** Evicts a block, unless it is held. */
  public synchronized void evict(K key) {
    if (unheldOldestFirst.remove(key)) {
      Entry<V> entry = requireNonNull(entries.remove(key));
      keptBytes -= entry.isKept ? entry.bytes : 0;
    }
  }

  /** Evicts every block that is not held. */
  public synchronized void evictAll() {
    evictDownTo(0);
  }

  /** Says how many bytes the running jobs' working memory leaves for blocks. */
  public synchronized void limitTo(long bytes) {
    limit = Math.min(capacity, bytes);
    evictDownTo(limit);
  }

  private void evictDownTo(long bytes) {
    while (keptBytes > bytes && !unheldOldestFirst.isEmpty()) {
      evict(unheldOldestFirst.iterator().next());
    }
  }
}
