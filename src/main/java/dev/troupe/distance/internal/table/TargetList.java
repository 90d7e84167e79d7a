package dev.troupe.distance.internal.table;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.RadixSorter;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Objects;

/**
 * Targets in the order given, which may repeat. Each distinct one has a <em>slot</em>, and the
 * slots are in vertex order.
 *
 * @param distinct the vertex of each slot
 * @param slots the slot of each given target
 * @param positions the indexes of the given targets, by slot
 * @param positionStarts where each slot's run of those begins, and where the last ends
 */
public record TargetList(
    int[] given, int[] distinct, int[] slots, int[] positions, int[] positionStarts) {
  public static TargetList of(int[] targets, int vertices) {
    int[] given = SlicedLoops.map(targets.length, i -> Objects.checkIndex(targets[i], vertices));
    int[] sorted = given.clone();
    new RadixSorter(vertices).sort(sorted, 0, sorted.length);
    int[] firsts = SlicedLoops.filter(sorted.length, i -> i == 0 || sorted[i - 1] != sorted[i]);
    int[] distinct = SlicedLoops.map(firsts.length, i -> sorted[firsts[i]]);
    int[] slots =
        SlicedLoops.map(
            given.length,
            i -> distinct.length == vertices ? given[i] : Arrays.binarySearch(distinct, given[i]));
    return new TargetList(
        given,
        distinct,
        slots,
        Permutations.ascending(slots),
        Permutations.starts(slots, distinct.length));
  }

  /** The row of all targets, from the length for each slot. */
  public LengthRow wholeRow(int source, long[] bySlot, LengthScale scale) {
    long[] lengths = new long[given.length];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = bySlot[slots[i]];
    }
    return new LengthRow(source, given, lengths, scale);
  }

  /**
   * The row that a filter asks for. Where it keeps the nearest, more than those may have been
   * found.
   */
  public LengthRow row(int source, FoundTargets found, TargetFilter filter, LengthScale scale) {
    if (filter.keepsAll()) {
      long[] bySlot = ArcLengths.unreachable(distinct.length);
      SlicedLoops.forEach(found.slots().length, i -> bySlot[found.slots()[i]] = found.lengths()[i]);
      return wholeRow(source, bySlot, scale);
    }
    return filter.nearest() > 0
        ? nearestFirst(source, found, filter.nearest(), scale)
        : inGivenOrder(source, found, scale);
  }

  private LengthRow nearestFirst(int source, FoundTargets found, int count, LengthScale scale) {
    long[] lengths = found.lengths().clone();
    long[] vertices = new long[lengths.length];
    Arrays.setAll(vertices, i -> distinct[found.slots()[i]]);
    LongArrays.radixSort(lengths, vertices);
    int size = Math.min(count, lengths.length);
    return new LengthRow(
        source, SlicedLoops.map(size, i -> (int) vertices[i]), Arrays.copyOf(lengths, size), scale);
  }

  private LengthRow inGivenOrder(int source, FoundTargets found, LengthScale scale) {
    // Each entry has a position in its high half, and the index of what was found for it in the
    // low.
    LongArrayList entries = new LongArrayList();
    for (int i = 0; i < found.slots().length; i++) {
      for (int at = positionStarts[found.slots()[i]];
          at < positionStarts[found.slots()[i] + 1];
          at++) {
        entries.add((long) positions[at] << 32 | i);
      }
    }
    long[] sorted = entries.toLongArray();
    LongArrays.radixSort(sorted);
    long[] lengths = new long[sorted.length];
    Arrays.setAll(lengths, i -> found.lengths()[(int) sorted[i]]);
    return new LengthRow(
        source,
        SlicedLoops.map(sorted.length, i -> given[(int) (sorted[i] >>> 32)]),
        lengths,
        scale);
  }
}
