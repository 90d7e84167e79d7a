package dev.troupe.graph.internal.names;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.internal.InputChecks;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Numbers the names that are large integers, in the order in which they come. Many threads may use
 * it at once, and only one that adds a name takes the lock.
 */
final class LongNameTable {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(long[].class);

  /**
   * A name has at least 10 digits or a sign, so more than this many could not be stored as text.
   */
  private static final int MOST_NAMES = GraphLimits.ALL_NAME_BYTES / 20;

  private final LongArrayList values = new LongArrayList();

  /**
   * A hash table with open addressing. A slot is a name followed by its index, and 0 is no name.
   */
  private volatile long[] slots = new long[16];

  /** The index of a name, which must not be 0. */
  int indexOf(long name) {
    long[] table = slots;
    int slot = find(table, name);
    return (long) SLOT.getAcquire(table, slot) == name ? (int) table[slot + 1] : add(name);
  }

  /**
   * Reads the first slot of each name, so that those misses of the cache overlap. The result only
   * keeps the compiler from dropping the reads.
   */
  long prefetch(long[] names, int count) {
    long[] table = slots;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += table[firstSlot(table, names[i])];
    }
    return sum;
  }

  /** The names by their indices. */
  synchronized long[] values() {
    return values.toLongArray();
  }

  private synchronized int add(long name) {
    long[] table = slots;
    int slot = find(table, name);
    if (table[slot] == 0) {
      InputChecks.require(values.size() < MOST_NAMES, NameTable.TOO_MANY_BYTES);
      table[slot + 1] = values.size();
      SLOT.setRelease(table, slot, name);
      values.add(name);
      if (4 * values.size() > table.length) {
        slots = grown(table);
      }
    }
    return (int) table[slot + 1];
  }

  private static long[] grown(long[] old) {
    long[] table = new long[2 * old.length];
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int slot = find(table, old[from]);
        table[slot] = old[from];
        table[slot + 1] = old[from + 1];
      }
    }
    return table;
  }

  /** The slot that holds the name, or else the empty one where it belongs. */
  private static int find(long[] table, long name) {
    int slot = firstSlot(table, name);
    while (table[slot] != name && table[slot] != 0) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }

  /** The high bits of the hash pick the slot, so growing the table writes it in order. */
  private static int firstSlot(long[] table, long name) {
    return (int) (Rng.mix(name) >>> (Long.numberOfLeadingZeros(table.length) + 1)) & ~1;
  }
}
