package dev.troupe.distance.internal.order;

import dev.troupe.distance.HubOrder;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The rules that choose an order and the number of bit-parallel roots for a graph. */
public final class HubOrders {
  private static final int FEW_ARCS = 250_000;
  private static final int FEW_LEVELS = 8;
  private static final int TOP = 1000;

  private HubOrders() {}

  /**
   * In a small world the degree order is nearly as good as any, and far quicker. Elsewhere it can
   * be worse by any factor. Weights make it worse too, so a small weighted graph gets SamPG. In an
   * acyclic graph the highest degrees are often at the ends of the paths, where they make poor
   * hubs.
   */
  public static HubOrder suitable(BidirectionalGraph graph, DegreeRanking byDegree) {
    if (!GraphBulk.isSmallWorld(graph, byDegree.order(), byDegree.depths())) {
      return HubOrder.CONTRACTION;
    }
    boolean small = graph.isWeighted() && graph.forward().arcs().arcCount() <= FEW_ARCS;
    if (small) {
      return HubOrder.SAMPG;
    }
    return isDeepAndAcyclic(graph) ? HubOrder.CONTRACTION : HubOrder.DEGREE;
  }

  /** Removes the vertices without arcs into them, level by level (Kahn 1962). */
  private static boolean isDeepAndAcyclic(BidirectionalGraph graph) {
    if (graph.directionCount() == 1) {
      return false;
    }
    Adjacency out = graph.forward().arcs();
    int[] arcsInto = SlicedLoops.map(graph.vertexCount(), graph.reverseArcs().arcs()::degree);
    IntArrayList removed =
        IntArrayList.wrap(SlicedLoops.filter(arcsInto.length, v -> arcsInto[v] == 0));
    WorkMeter meter = new WorkMeter();
    int levels = 0;
    for (int next = 0; next < removed.size(); levels++) {
      for (int end = removed.size(); next < end; next++) {
        int v = removed.getInt(next);
        for (int arc = out.offsets()[v]; arc < out.offsets()[v + 1]; arc++) {
          if (--arcsInto[out.targets()[arc]] == 0) {
            removed.add(out.targets()[arc]);
          }
        }
        meter.add(1L + out.degree(v));
      }
    }
    return removed.size() == arcsInto.length && levels > FEW_LEVELS;
  }

  /**
   * Few roots suffice where the top vertices hold much of the graph. Each costs 18 bytes per
   * vertex.
   */
  public static int bitParallelRoots(BidirectionalGraph graph, DegreeRanking byDegree) {
    int n = graph.vertexCount();
    if (n < TOP || !GraphBulk.isMostlyNear(graph, byDegree.depths())) {
      return 0;
    }
    long held = Arrays.stream(byDegree.order(), 0, TOP).mapToLong(graph::degree).sum();
    return n > 4_000_000 || held > 0.4 * graph.forward().arcs().arcCount()
        ? 16
        : n > 1_000_000 ? 32 : 64;
  }
}
