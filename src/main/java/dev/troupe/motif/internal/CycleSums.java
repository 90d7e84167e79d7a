package dev.troupe.motif.internal;

import dev.troupe.internal.slicing.WorkMeter;

/**
 * The terms over the cycles whose highest vertex is v. They come from the wedges that lead from v
 * to each lower vertex, through a lower neighbour (Chiba, Nishizeki 1985).
 */
final class CycleSums {
  private final RankedGraph graph;
  private final int[] offsets;
  private final int[] targets;
  private final int[] trianglesOfArc;
  private final TermSums sums;
  private final boolean wantsBanners;
  private final boolean wantsHouses;
  private final boolean wantsFiveCycles;

  /** By vertex: the wedges that end there. */
  private final int[] wedges;

  private final int[] ends;
  private final byte[] isLowerNeighbour;
  private final WorkMeter meter = new WorkMeter();
  private int endCount;

  CycleSums(RankedGraph graph, TriangleCounts triangles, TermSums sums) {
    this.graph = graph;
    offsets = graph.edges().offsets();
    targets = graph.edges().targets();
    trianglesOfArc = triangles.ofArc();
    this.sums = sums;
    wantsBanners = sums.wants(Term.BANNER_WALKS);
    wantsHouses = sums.wants(Term.HOUSE_WALKS);
    wantsFiveCycles = sums.wants(Term.CLOSED_FIVE_EDGE_WALKS);
    wedges = new int[graph.vertexCount()];
    ends = new int[graph.vertexCount()];
    isLowerNeighbour = new byte[graph.vertexCount()];
  }

  void add(int v) {
    int lowerEnd = graph.firstHigher()[v];
    meter.add(4);
    if (lowerEnd == offsets[v]) {
      return;
    }
    long cycles = 0;
    for (int arc = offsets[v]; arc < lowerEnd; arc++) {
      isLowerNeighbour[targets[arc]] = 1;
      cycles += countWedges(v, targets[arc]);
    }
    sums.add(Term.FOUR_CYCLES, cycles);
    for (int arc = offsets[v];
        arc < lowerEnd && cycles > 0 && (wantsBanners || wantsHouses);
        arc++) {
      addAlongWedges(v, arc);
    }
    for (int i = 0; i < endCount && wantsFiveCycles; i++) {
      addFiveCycles(v, ends[i]);
    }
    for (int i = 0; i < endCount; i++) {
      wedges[ends[i]] = 0;
    }
    endCount = 0;
    for (int arc = offsets[v]; arc < lowerEnd; arc++) {
      isLowerNeighbour[targets[arc]] = 0;
    }
  }

  /**
   * Returns the 4-cycles that the wedges through u close with earlier ones. The row of u holds v,
   * which ends the loop.
   */
  private long countWedges(int v, int u) {
    int count = endCount;
    long cycles = 0;
    for (int arc = offsets[u], w; (w = targets[arc]) < v; arc++) {
      int before = wedges[w]++;
      cycles += before;
      ends[count] = w;
      count += (before - 1) >>> 31;
    }
    endCount = count;
    meter.add(2L * degree(u));
    return cycles;
  }

  /**
   * Each 4-cycle has two wedges, which share its two ends. So each wedge answers for its middle,
   * its edges, and half of the ends.
   */
  private void addAlongWedges(int v, int firstArc) {
    int u = targets[firstArc];
    long cycles = 0;
    long atEnds = 0;
    long onSecondArcs = 0;
    for (int arc = offsets[u], w; (w = targets[arc]) < v; arc++) {
      long others = wedges[w] - 1L;
      cycles += others;
      atEnds += wantsBanners ? others * (degree(w) - 2) : 0;
      onSecondArcs += wantsHouses ? others * trianglesOfArc[arc] : 0;
    }
    sums.addProduct(Term.BANNER_WALKS, cycles, 2L * degree(u) + degree(v) - 6);
    sums.add(Term.BANNER_WALKS, atEnds);
    sums.addProduct(Term.HOUSE_WALKS, cycles, wantsHouses ? trianglesOfArc[firstArc] : 0);
    sums.add(Term.HOUSE_WALKS, onSecondArcs);
    meter.add(2L * degree(u));
  }

  /**
   * Joins a wedge to x with a wedge to a higher neighbour y of x. Neither may pass through the
   * other's end.
   */
  private void addFiveCycles(int v, int x) {
    long walks = 0;
    int toX = wedges[x];
    int throughX = isLowerNeighbour[x];
    for (int arc = graph.firstHigher()[x], end = offsets[x + 1];
        arc < end && targets[arc] < v;
        arc++) {
      int y = targets[arc];
      walks += (long) (toX - isLowerNeighbour[y]) * (wedges[y] - throughX);
    }
    sums.add(Term.CLOSED_FIVE_EDGE_WALKS, walks);
    meter.add(8L + offsets[x + 1] - graph.firstHigher()[x]);
  }

  private int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }
}
