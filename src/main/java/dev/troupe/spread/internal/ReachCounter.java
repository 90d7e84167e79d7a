package dev.troupe.spread.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * How many vertices each vertex reaches. Most large outbreaks are nearly the same one, so what a
 * central pivot reaches is found once, and a vertex that reaches the pivot searches only the rest.
 */
final class ReachCounter {
  private static final int PIVOTS_TRIED = 8;

  private final Adjacency arcs;
  private final WorkMeter meter;
  private final int[] queue;
  private final long[] seen;
  private final long[] nothing;
  private long[] beyondPivot;
  private long[] beforePivot;
  private int beyondCount;
  private int visited;

  ReachCounter(Adjacency arcs, WorkMeter meter) {
    this.arcs = arcs;
    this.meter = meter;
    int n = arcs.vertexCount();
    queue = new int[n];
    seen = Bitmaps.empty(n);
    nothing = Bitmaps.empty(n);
    beyondPivot = nothing;
    beforePivot = nothing;
    int[] identity = SlicedLoops.identity(n);
    Adjacency reverse = new ArcLengths(arcs, null).reversedInOrder(identity, identity).arcs();
    int[] byDegree =
        Permutations.ascending(
            SlicedLoops.map(n, v -> Math.min(arcs.degree(v), reverse.degree(v))));
    long mostSaved = 0;
    for (int i = n - 1; i >= Math.max(0, n - PIVOTS_TRIED); i--) {
      if (!Bitmaps.get(beyondPivot, byDegree[i]) || !Bitmaps.get(beforePivot, byDegree[i])) {
        int[] before = Arrays.copyOf(queue, search(reverse, byDegree[i], nothing));
        int[] beyond = Arrays.copyOf(queue, search(arcs, byDegree[i], nothing));
        if ((long) before.length * beyond.length > mostSaved) {
          mostSaved = (long) before.length * beyond.length;
          beforePivot = Bitmaps.of(before, n);
          beyondPivot = Bitmaps.of(beyond, n);
          beyondCount = beyond.length;
        }
      }
    }
  }

  /** The vertex itself included. */
  int size(int vertex) {
    return Bitmaps.get(beforePivot, vertex)
        ? beyondCount + search(arcs, vertex, beyondPivot)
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
      meter.book(4L + along.degree(queue[head]));
    }
    for (int i = 0; i < visited; i++) {
      Bitmaps.clear(seen, queue[i]);
    }
    meter.book(4L + visited);
    return visited;
  }

  private void visit(int vertex, long[] avoided) {
    if (!Bitmaps.get(seen, vertex) && !Bitmaps.get(avoided, vertex)) {
      Bitmaps.set(seen, vertex);
      queue[visited++] = vertex;
    }
  }
}
