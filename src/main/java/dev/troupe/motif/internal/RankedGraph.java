package dev.troupe.motif.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;

/**
 * A graph without its directions, numbered by rising degree. A vertex then has at most √(2m)
 * <em>higher</em> neighbours.
 *
 * @param firstHigher by vertex: the arc to its first higher neighbour
 * @param directions by arc, if the graph is directed: {@link #FORWARD}, {@link #BACKWARD} or both
 */
public record RankedGraph(Adjacency edges, int[] firstHigher, byte[] directions) {
  static final int FORWARD = 1;
  static final int BACKWARD = 2;

  /** With {@code dropLooped}, the vertices that have a self-loop lose their edges. */
  public static RankedGraph of(CsrGraph graph, boolean dropLooped) {
    Adjacency plain = Symmetrizer.of(graph, false);
    int n = plain.vertexCount();
    long[] dropped = Bitmaps.of(dropLooped ? graph.loops().vertices() : new int[0], n);
    int[] degrees =
        SlicedLoops.map(
            n,
            dropLooped && graph.selfLoopCount() > 0
                ? v -> degreeWithout(plain, v, dropped)
                : plain::degree);
    int[] order = Permutations.ascending(degrees);
    int[] rank = Permutations.inverse(order);
    int[] offsets = new int[n + 1];
    SlicedLoops.forEach(n, v -> offsets[v + 1] = offsets[v] + degrees[order[v]]);
    RankedGraph ranked =
        new RankedGraph(
            new Adjacency(offsets, new int[offsets[n]], null),
            new int[n],
            new byte[graph.isDirected() ? offsets[n] : 0]);
    int[] next = offsets.clone();
    WorkMeter meter = new WorkMeter();
    // Each vertex is appended to its neighbours' rows in turn, so the rows come out sorted.
    for (int v = 0; v < n; v++) {
      ranked.firstHigher[v] = next[v];
      int old = order[v];
      for (int arc = plain.offsets()[old];
          arc < plain.offsets()[old + 1] && degrees[old] > 0;
          arc++) {
        int neighbour = plain.targets()[arc];
        if (!Bitmaps.get(dropped, neighbour)) {
          int slot = next[rank[neighbour]]++;
          ranked.edges.targets()[slot] = v;
          if (graph.isDirected()) {
            ranked.directions[slot] =
                (byte)
                    ((graph.out().has(neighbour, old) ? FORWARD : 0)
                        | (graph.out().has(old, neighbour) ? BACKWARD : 0));
          }
        }
        meter.add(4);
      }
      meter.add(4);
    }
    return ranked;
  }

  public int vertexCount() {
    return firstHigher.length;
  }

  /** An estimate of the steps that the sums take at a vertex. */
  public long cost(int v) {
    long steps = 16;
    for (int arc = edges.offsets()[v]; arc < edges.offsets()[v + 1]; arc++) {
      steps += 4L * Math.min(edges.degree(v), edges.degree(edges.targets()[arc]));
    }
    Coroutine.checkpoint(1L + edges.degree(v));
    return steps;
  }

  private static int degreeWithout(Adjacency arcs, int v, long[] dropped) {
    Coroutine.checkpoint(arcs.degree(v));
    return Bitmaps.get(dropped, v)
        ? 0
        : (int) arcs.row(v).filter(w -> !Bitmaps.get(dropped, w)).count();
  }
}
