package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * Counts the vertices that each vertex reaches in a directed graph. Most large outbreaks are nearly
 * the same, so the set that a central pivot reaches is found once. A vertex that reaches the pivot
 * then searches only outside that set.
 */
final class ReachCounter {
  private static final int PIVOTS_TRIED = 8;

  private final Adjacency arcs;
  private final WorkMeter meter;
  private final int[] queue;
  private final long[] seen;
  private final long[] nothing;
  private long[] reachedFromPivot;
  private long[] reachingPivot;
  private int reachedFromPivotCount;
  private int visited;

  ReachCounter(Adjacency arcs, WorkMeter meter) {
    this.arcs = arcs;
    this.meter = meter;
    int n = arcs.vertexCount();
    queue = new int[n];
    seen = Bitmaps.empty(n);
    nothing = Bitmaps.empty(n);
    reachedFromPivot = nothing;
    reachingPivot = nothing;
    int[] identity = SlicedLoops.identity(n);
    Adjacency reverse = new ArcLengths(arcs, null).reversedInOrder(identity, identity).arcs();
    int[] byDegree =
        Permutations.ascending(
            SlicedLoops.map(n, v -> Math.min(arcs.degree(v), reverse.degree(v))));
    long mostSaved = 0;
    for (int i = n - 1; i >= Math.max(0, n - PIVOTS_TRIED); i--) {
      if (!Bitmaps.get(reachedFromPivot, byDegree[i]) || !Bitmaps.get(reachingPivot, byDegree[i])) {
        int[] before = Arrays.copyOf(queue, search(reverse, byDegree[i], nothing));
        int[] beyond = Arrays.copyOf(queue, search(arcs, byDegree[i], nothing));
        if ((long) before.length * beyond.length > mostSaved) {
          mostSaved = (long) before.length * beyond.length;
          reachingPivot = Bitmaps.of(before, n);
          reachedFromPivot = Bitmaps.of(beyond, n);
          reachedFromPivotCount = beyond.length;
        }
      }
    }
  }

  /** The count includes the vertex itself. */
  int reachableFrom(int vertex) {
    return Bitmaps.get(reachingPivot, vertex)
        ? reachedFromPivotCount + search(arcs, vertex, reachedFromPivot)
        : search(arcs, vertex, nothing);
  }

  /** Leaves what it reached in the queue, and returns how many. */
  private int search(Adjacency along, int start, long[] avoided) {
    visited = 0;
    visit(start, avoided);
    for (int head = 0; head < visited; head++) {
      for (int arc = along.offsets()[queue[head]]; arc < along.offsets()[queue[head] + 1]; arc++) {
        visit(along.targets()[arc], avoided);
      }
      meter.add(4L + along.degree(queue[head]));
    }
    for (int i = 0; i < visited; i++) {
      Bitmaps.clear(seen, queue[i]);
    }
    meter.add(4L + visited);
    return visited;
  }

  private void visit(int vertex, long[] avoided) {
    if (!Bitmaps.get(seen, vertex) && !Bitmaps.get(avoided, vertex)) {
      Bitmaps.set(seen, vertex);
      queue[visited++] = vertex;
    }
  }
}
