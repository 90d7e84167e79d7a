package dev.troupe.communities.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.UnionFind;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * One level of Louvain: an undirected graph whose weights are integers, so that sums are exact.
 *
 * <p>The arcs are kept in pages, because allocating one array for millions of them would take many
 * time slices. A row lies whole in the page where it begins.
 *
 * @param volumes the weighted degree of each vertex, including the edges that were merged into it
 */
record LouvainGraph(int[] offsets, Page[] pages, long[] volumes) {
  /** Some whole rows. For each of the two arrays, it has the number of the arc at index 0. */
  record Page(int[] targets, int firstTarget, long[] strengths, int firstStrength) {
    int target(int arc) {
      return targets[arc - firstTarget];
    }

    long strength(int arc) {
      return strengths[arc - firstStrength];
    }
  }

  private static final int PAGE_BITS = 20;

  /** The arcs with direction ignored; two that oppose each other add their weights. */
  static Adjacency undirected(CsrGraph graph, boolean weighted) {
    if (weighted) {
      LengthScale.requireWeights(graph, false);
    }
    return Symmetrizer.of(graph, weighted);
  }

  static LouvainGraph of(Adjacency arcs) {
    int scale =
        60
            - Math.getExponent(arcs.greatestWeight())
            - (32 - Integer.numberOfLeadingZeros(arcs.arcCount()));
    int n = arcs.vertexCount();
    int[] offsets = arcs.offsets();
    LouvainGraph result =
        new LouvainGraph(offsets, new Page[1 + (arcs.arcCount() >>> PAGE_BITS)], new long[n]);
    WorkMeter meter = new WorkMeter();
    for (int v = 0, end = 0; v < n; ) {
      int first = offsets[v];
      while (end < n && samePage(first, offsets[end])) {
        end++;
      }
      long[] strengths = new long[offsets[end] - first];
      result.pages[first >>> PAGE_BITS] = new Page(arcs.targets(), 0, strengths, first);
      for (; v < end; v++) {
        for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
          strengths[arc - first] = (long) Math.ceil(Math.scalb(arcs.weight(arc), scale));
          result.volumes[v] += strengths[arc - first];
        }
        meter.add(1L + arcs.degree(v));
      }
    }
    return result;
  }

  /** The page that holds a vertex's row. */
  Page page(int vertex) {
    return pages[offsets[vertex] >>> PAGE_BITS];
  }

  int size() {
    return volumes.length;
  }

  /**
   * The connected pieces of some communities. Cutting a community between pieces never lowers
   * modularity.
   */
  WeakComponents connectedPieces(int[] communities) {
    UnionFind sets = new UnionFind(size());
    WorkMeter meter = new WorkMeter();
    for (int v = 0; v < size(); v++) {
      Page page = page(v);
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        int w = page.target(arc);
        if (w < v && communities[w] == communities[v]) {
          sets.union(v, w);
        }
      }
      meter.add(1L + offsets[v + 1] - offsets[v]);
    }
    return WeakComponents.of(sets, size());
  }

  /** The next level, with a vertex for each piece. */
  LouvainGraph aggregate(WeakComponents pieces) {
    int[] pieceOf = pieces.ofVertex();
    int[] newOffsets = new int[pieces.count() + 1];
    long[] newVolumes = new long[pieces.count()];
    Page[] newPages = new Page[pages.length];
    int first = 0;
    IntArrayList newTargets = new IntArrayList();
    LongArrayList newStrengths = new LongArrayList();
    int[] entryOf = new int[pieces.count()];
    Arrays.fill(entryOf, -1);
    WorkMeter meter = new WorkMeter();
    for (int v : Permutations.ascending(pieceOf)) {
      int piece = pieceOf[v];
      if (!samePage(first, newOffsets[piece])) {
        newPages[first >>> PAGE_BITS] = drain(newTargets, newStrengths, first);
        first = newOffsets[piece];
      }
      newVolumes[piece] += volumes[v];
      Page page = page(v);
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        int other = pieceOf[page.target(arc)];
        if (other != piece) {
          if (entryOf[other] < newOffsets[piece]) {
            entryOf[other] = first + newTargets.size();
            newTargets.add(other);
            newStrengths.add(0);
          }
          newStrengths.elements()[entryOf[other] - first] += page.strength(arc);
        }
      }
      newOffsets[piece + 1] = first + newTargets.size();
      meter.add(4L * (1 + offsets[v + 1] - offsets[v]));
    }
    newPages[first >>> PAGE_BITS] = drain(newTargets, newStrengths, first);
    return new LouvainGraph(newOffsets, newPages, newVolumes);
  }

  private static boolean samePage(int arc, int other) {
    return (arc >>> PAGE_BITS) == (other >>> PAGE_BITS);
  }

  private static Page drain(IntArrayList targets, LongArrayList strengths, int firstArc) {
    Page page = new Page(targets.toIntArray(), firstArc, strengths.toLongArray(), firstArc);
    targets.clear();
    strengths.clear();
    return page;
  }
}
