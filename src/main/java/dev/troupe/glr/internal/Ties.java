package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Components;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.graph.internal.Passes;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.graph.internal.WorkMeter;
import dev.troupe.internal.Orders;
import dev.troupe.internal.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * One level of Louvain: an undirected graph whose strengths are integers, so that sums are exact.
 *
 * @param targets by arc; like the strengths, it may have spare room after the last
 * @param volumes by vertex: the strength of its ties, those within it included
 */
record Ties(int[] offsets, int[] targets, long[] strengths, long[] volumes) {
  /** The arcs with direction ignored; two that oppose each other add their weights. */
  static Adjacency undirected(CsrGraph graph, boolean weighted) {
    if (weighted) {
      LengthScale.requireWeights(graph, false);
    }
    return Symmetrizer.of(graph, weighted);
  }

  /** Never 0. */
  static double strongest(Adjacency arcs) {
    double[] weights = arcs.weights();
    if (weights == null || weights.length == 0) {
      return 1;
    }
    double strongest = Double.MIN_NORMAL;
    for (int arc = 0; arc < weights.length; ) {
      for (int end = Passes.batchEnd(arc, weights.length); arc < end; arc++) {
        strongest = Math.max(strongest, weights[arc]);
      }
    }
    return strongest;
  }

  static Ties of(Adjacency arcs) {
    int scale =
        60
            - Math.getExponent(strongest(arcs))
            - (32 - Integer.numberOfLeadingZeros(arcs.arcCount()));
    long[] strengths = new long[arcs.arcCount()];
    WorkMeter meter = new WorkMeter();
    long[] volumes = new long[arcs.vertexCount()];
    for (int v = 0; v < volumes.length; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        strengths[arc] = (long) Math.ceil(Math.scalb(arcs.weight(arc), scale));
        volumes[v] += strengths[arc];
      }
      meter.book(1L + arcs.degree(v));
    }
    return new Ties(arcs.offsets(), arcs.targets(), strengths, volumes);
  }

  int size() {
    return volumes.length;
  }

  /**
   * The connected pieces of some communities. Cutting a community between pieces never lowers
   * modularity.
   */
  Components pieces(int[] communities) {
    UnionFind sets = new UnionFind(size());
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < size(); v++) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (targets[arc] < v && communities[targets[arc]] == communities[v]) {
          sets.union(v, targets[arc]);
        }
      }
      meter.book(1L + offsets[v + 1] - offsets[v]);
    }
    return Components.of(sets, size());
  }

  /** The next level, with a vertex for each piece. */
  Ties merged(Components pieces) {
    int[] pieceOf = pieces.ofVertex();
    int[] newOffsets = new int[pieces.count() + 1];
    long[] newVolumes = new long[pieces.count()];
    IntArrayList newTargets = new IntArrayList();
    LongArrayList newStrengths = new LongArrayList();
    int[] entryOf = new int[pieces.count()];
    Arrays.fill(entryOf, -1);
    WorkMeter meter = new WorkMeter();
    for (int v : Orders.ascending(pieceOf)) {
      int piece = pieceOf[v];
      newVolumes[piece] += volumes[v];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        int other = pieceOf[targets[arc]];
        if (other != piece) {
          if (entryOf[other] < newOffsets[piece]) {
            entryOf[other] = newTargets.size();
            newTargets.add(other);
            newStrengths.add(0);
          }
          newStrengths.elements()[entryOf[other]] += strengths[arc];
        }
      }
      newOffsets[piece + 1] = newTargets.size();
      meter.book(4L * (1 + offsets[v + 1] - offsets[v]));
    }
    return new Ties(newOffsets, newTargets.elements(), newStrengths.elements(), newVolumes);
  }
}
