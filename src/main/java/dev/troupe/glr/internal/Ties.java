package dev.troupe.glr.internal;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Components;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.LengthScale;
import dev.troupe.graph.internal.Reshape;
import dev.troupe.internal.Orders;
import dev.troupe.internal.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * One level of Louvain: an undirected graph whose strengths are integers, so that sums are exact.
 *
 * @param volumes by vertex: the strength of its ties, those within it included
 */
record Ties(int[] offsets, int[] targets, long[] strengths, long[] volumes) {
  /** The arcs with direction ignored; two that oppose each other add their weights. */
  static Adjacency undirected(CsrGraph graph, boolean weighted) {
    if (weighted) {
      LengthScale.requireWeights(graph, false);
    }
    Adjacency arcs = Reshape.redirect(graph, false, weighted ? Merge.SUM : Merge.MIN).graph().out();
    return weighted ? arcs : arcs.unweighted();
  }

  /** Never 0. */
  static double strongest(Adjacency arcs) {
    return arcs.weights() == null
        ? 1
        : Math.max(Double.MIN_NORMAL, Arrays.stream(arcs.weights()).max().orElse(1));
  }

  static Ties of(Adjacency arcs) {
    int scale =
        60
            - Math.getExponent(strongest(arcs))
            - (32 - Integer.numberOfLeadingZeros(arcs.arcCount()));
    long[] strengths = new long[arcs.arcCount()];
    Arrays.setAll(strengths, arc -> (long) Math.ceil(Math.scalb(arcs.weight(arc), scale)));
    long[] volumes = new long[arcs.vertexCount()];
    for (int v = 0; v < volumes.length; v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        volumes[v] += strengths[arc];
      }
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
    for (int v = 0; v < size(); v++) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (targets[arc] < v && communities[targets[arc]] == communities[v]) {
          sets.union(v, targets[arc]);
        }
      }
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
    }
    return new Ties(newOffsets, newTargets.toIntArray(), newStrengths.toLongArray(), newVolumes);
  }
}
