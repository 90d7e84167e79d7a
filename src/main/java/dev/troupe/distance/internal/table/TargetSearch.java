package dev.troupe.distance.internal.table;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Finds the distances to targets by one search from the source, which stops as soon as the filter
 * allows. One instance serves one thread.
 */
public final class TargetSearch {
  private final ArcLengths arcs;
  private final Dijkstra dijkstra;

  /** A bitmap of the targets of the current search. */
  private final long[] isTarget;

  private int[] marked = {};

  public TargetSearch(ArcLengths arcs) {
    this.arcs = arcs;
    dijkstra = new Dijkstra(arcs.vertexCount());
    isTarget = Bitmaps.empty(arcs.vertexCount());
  }

  /** The targets must be distinct and ascend. Their indexes are the slots of the result. */
  public FoundTargets from(int source, int[] targets, TargetFilter filter) {
    mark(targets);
    IntArrayList slots = new IntArrayList();
    LongArrayList lengths = new LongArrayList();
    // Once the nearest are found, the search goes on only through those that tie with the last.
    long radius = filter.radius();
    dijkstra.start(arcs, source, radius);
    for (int v = dijkstra.settleNext();
        v != Dijkstra.NONE && dijkstra.distance(v) <= radius && slots.size() < targets.length;
        v = dijkstra.settleNext()) {
      if (Bitmaps.get(isTarget, v)) {
        slots.add(targets.length == arcs.vertexCount() ? v : Arrays.binarySearch(targets, v));
        lengths.add(dijkstra.distance(v));
        radius = slots.size() == filter.nearest() ? dijkstra.distance(v) : radius;
      }
      dijkstra.relaxArcs(v);
    }
    return new FoundTargets(slots.toIntArray(), lengths.toLongArray());
  }

  /**
   * The distance to a target of the last search, which must have kept all, or {@link
   * ArcLengths#UNREACHABLE}.
   */
  public long lengthTo(int target) {
    return dijkstra.distance(target);
  }

  /**
   * Returns the vertices of a shortest path to a target of the last search, or an empty array if
   * there is no path. That search must have kept all its targets.
   */
  public int[] pathTo(int target) {
    IntArrayList backwards = new IntArrayList();
    for (int v = lengthTo(target) == ArcLengths.UNREACHABLE ? Dijkstra.NONE : target;
        v != Dijkstra.NONE;
        v = dijkstra.parent(v)) {
      backwards.add(v);
    }
    return IntArrays.reverse(backwards.toIntArray());
  }

  private void mark(int[] targets) {
    if (targets != marked) {
      SlicedLoops.forEach(marked.length, i -> Bitmaps.clear(isTarget, marked[i]));
      SlicedLoops.forEach(targets.length, i -> Bitmaps.set(isTarget, targets[i]));
      marked = targets;
    }
  }
}
