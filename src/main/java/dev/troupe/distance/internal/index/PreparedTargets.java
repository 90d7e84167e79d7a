package dev.troupe.distance.internal.index;

import dev.troupe.distance.DistanceRow;
import dev.troupe.distance.DistanceTargets;
import dev.troupe.distance.internal.table.FoundTargets;
import dev.troupe.distance.internal.table.LengthRow;
import dev.troupe.distance.internal.table.TargetBuckets;
import dev.troupe.distance.internal.table.TargetFilter;
import dev.troupe.distance.internal.table.TargetList;
import dev.troupe.distance.internal.table.TargetSearch;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The implementation of {@link DistanceTargets}. It answers from buckets, unless the targets are so
 * many that those would be much of the index again. Then a search along the index's arcs is about
 * as quick, and needs no memory for them.
 */
public final class PreparedTargets implements DistanceTargets {
  /**
   * Buckets serve this many targets in any index, and in a larger one up to this part of its
   * vertices.
   */
  private static final int FEW_TARGETS = 64;

  private static final int VERTICES_PER_TARGET = 8;

  private final HubLabelIndex index;
  private final TargetList targets;
  private final @Nullable TargetBuckets buckets;
  private final AtomicReference<TargetBuckets> sortedBuckets = new AtomicReference<>();

  private final AtomicReference<ArcLengths> loadedArcs = new AtomicReference<>();

  /** A search that no thread is using. */
  private final AtomicReference<@Nullable TargetSearch> idleSearch = new AtomicReference<>();

  PreparedTargets(HubLabelIndex index, TargetList targets) {
    this.index = index;
    this.targets = targets;
    boolean few =
        targets.distinct().length
            <= Math.max(FEW_TARGETS, index.vertexCount() / VERTICES_PER_TARGET);
    buckets = few ? TargetBuckets.of(index.labels, targets.distinct()) : null;
  }

  @Override
  public DistanceRow from(int source) {
    return row(source, TargetFilter.ALL);
  }

  @Override
  public DistanceRow within(int source, double distance) {
    return row(
        source, TargetFilter.of(OptionalDouble.of(distance), OptionalInt.empty(), index.scale()));
  }

  @Override
  public DistanceRow nearest(int source, int count) {
    return nearest(source, count, Double.POSITIVE_INFINITY);
  }

  @Override
  public DistanceRow nearest(int source, int count, double distance) {
    return row(
        source, TargetFilter.of(OptionalDouble.of(distance), OptionalInt.of(count), index.scale()));
  }

  public LengthRow row(int source, TargetFilter filter) {
    Objects.checkIndex(source, index.vertexCount());
    if (buckets == null) {
      return targets.row(source, search(source, filter), filter, index.scale());
    } else if (filter.keepsAll()) {
      return targets.wholeRow(source, allLengths(buckets, source), index.scale());
    }
    FoundTargets found =
        index.bitParallel.reaches(source)
            ? withinRadius(allLengths(buckets, source), filter.radius())
            : sortedBuckets
                .updateAndGet(known -> known == null ? buckets.sorted() : known)
                .filteredFrom(source, filter);
    return targets.row(source, found, filter, index.scale());
  }

  /** Bit-parallel labels have no buckets, so they are asked about each target. */
  private long[] allLengths(TargetBuckets all, int source) {
    long[] bySlot = all.allFrom(source);
    if (index.bitParallel.reaches(source)) {
      Arrays.setAll(
          bySlot,
          slot ->
              index.bitParallel.improveDistance(source, targets.distinct()[slot], bySlot[slot]));
    }
    return bySlot;
  }

  private static FoundTargets withinRadius(long[] bySlot, long radius) {
    int[] slots = SlicedLoops.filter(bySlot.length, slot -> bySlot[slot] <= radius);
    return new FoundTargets(slots, Arrays.stream(slots).mapToLong(slot -> bySlot[slot]).toArray());
  }

  private FoundTargets search(int source, TargetFilter filter) {
    TargetSearch idle = idleSearch.getAndSet(null);
    TargetSearch search =
        idle != null
            ? idle
            : new TargetSearch(
                loadedArcs.updateAndGet(known -> known == null ? index.arcs.loaded() : known));
    FoundTargets found = search.from(source, targets.distinct(), filter);
    idleSearch.set(search);
    return found;
  }
}
