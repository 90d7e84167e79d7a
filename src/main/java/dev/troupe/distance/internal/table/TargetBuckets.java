package dev.troupe.distance.internal.table;

import dev.troupe.distance.internal.index.HubLabelStore;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The in-labels of some targets, inverted: a <em>bucket</em> for each hub, with the targets that
 * have it and their distances from it (Knopp, Sanders, Schultes, Schulz, Wagner 2007). The
 * distances from a source follow from scanning the buckets of the hubs in its out-label. Immutable.
 */
public final class TargetBuckets {
  private final HubLabelStore labels;
  private final int targetCount;
  private final Int2IntOpenHashMap bucketOfHub;

  /** Where each bucket begins in the two arrays below, and where the last ends. */
  private final int[] starts;

  private final int[] slots;
  private final long[] lengths;

  private TargetBuckets(
      HubLabelStore labels,
      int targetCount,
      Int2IntOpenHashMap bucketOfHub,
      int[] starts,
      int[] slots,
      long[] lengths) {
    this.labels = labels;
    this.targetCount = targetCount;
    this.bucketOfHub = bucketOfHub;
    this.starts = starts;
    this.slots = slots;
    this.lengths = lengths;
  }

  /** The targets must be distinct. Their indexes are the slots. */
  public static TargetBuckets of(HubLabelStore labels, int[] targets) {
    Int2IntOpenHashMap bucketOfHub = new Int2IntOpenHashMap();
    bucketOfHub.defaultReturnValue(-1);
    IntArrayList buckets = new IntArrayList();
    LongArrayList distances = new LongArrayList();
    int[] ends = new int[targets.length];
    HubLabelStore.EntryVisitor collect =
        (hub, distance) -> {
          int known = bucketOfHub.putIfAbsent(hub, bucketOfHub.size());
          buckets.add(known < 0 ? bucketOfHub.size() - 1 : known);
          distances.add(distance);
        };
    for (int slot = 0; slot < targets.length; slot++) {
      labels.forEachEntry(targets[slot], false, collect);
      ends[slot] = buckets.size();
    }
    int[] bucketOfEntry = buckets.toIntArray();
    int[] starts = Permutations.starts(bucketOfEntry, bucketOfHub.size());
    int[] next = starts.clone();
    int[] slots = new int[bucketOfEntry.length];
    long[] lengths = new long[slots.length];
    for (int slot = 0, entry = 0; slot < targets.length; slot++) {
      for (; entry < ends[slot]; entry++) {
        int at = next[bucketOfEntry[entry]]++;
        slots[at] = slot;
        lengths[at] = distances.getLong(entry);
      }
    }
    return new TargetBuckets(labels, targets.length, bucketOfHub, starts, slots, lengths);
  }

  /** The distance to each slot, or {@link ArcLengths#UNREACHABLE}. */
  public long[] allFrom(int source) {
    long[] bySlot = ArcLengths.unreachable(targetCount);
    labels.forEachEntry(
        source, true, (hub, distance) -> scan(bucketOfHub.get(hub), distance, bySlot));
    return bySlot;
  }

  /**
   * A copy whose buckets are sorted by distance and then by slot, as {@link #filteredFrom} needs.
   */
  public TargetBuckets sorted() {
    long[] sortedLengths = lengths.clone();
    long[] sortedSlots = Arrays.stream(slots).asLongStream().toArray();
    for (int bucket = 0; bucket + 1 < starts.length; bucket++) {
      LongArrays.quickSort(sortedLengths, sortedSlots, starts[bucket], starts[bucket + 1]);
    }
    return new TargetBuckets(
        labels,
        targetCount,
        bucketOfHub,
        starts,
        SlicedLoops.map(slots.length, i -> (int) sortedSlots[i]),
        sortedLengths);
  }

  /**
   * Reads only the front of each sorted bucket. Each of the K nearest targets is among the first K
   * in the bucket of a hub on its shortest path, because all before it there are at least as near.
   */
  public FoundTargets filteredFrom(int source, TargetFilter filter) {
    Int2LongOpenHashMap found = new Int2LongOpenHashMap();
    int most = filter.nearest() == 0 ? Integer.MAX_VALUE : filter.nearest();
    labels.forEachEntry(
        source,
        true,
        (hub, distance) -> {
          int bucket = bucketOfHub.get(hub);
          int size = bucket < 0 ? 0 : Math.min(most, starts[bucket + 1] - starts[bucket]);
          for (int i = 0;
              i < size && distance + lengths[starts[bucket] + i] <= filter.radius();
              i++) {
            found.mergeLong(
                slots[starts[bucket] + i], distance + lengths[starts[bucket] + i], Math::min);
          }
        });
    int[] foundSlots = found.keySet().toIntArray();
    return new FoundTargets(foundSlots, Arrays.stream(foundSlots).mapToLong(found::get).toArray());
  }

  private void scan(int bucket, long distance, long[] bySlot) {
    if (bucket >= 0) {
      for (int at = starts[bucket], end = starts[bucket + 1]; at < end; at++) {
        long excess = distance + lengths[at] - bySlot[slots[at]];
        bySlot[slots[at]] += excess & (excess >> 63);
      }
    }
  }
}
