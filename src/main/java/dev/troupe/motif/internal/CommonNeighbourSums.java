package dev.troupe.motif.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The terms over the pairs of v and a higher vertex that have three or more neighbours in common.
 * Those are kept as a bitmap of places in the row of v.
 */
final class CommonNeighbourSums {
  /**
   * Three common neighbours include one that is not among the last two. So if those are hubs, their
   * rows need not be read.
   */
  private static final int MOST_UNREAD = 2;

  private static final int STEPS_PER_SEARCH = 16;

  private final Adjacency edges;
  private final Neighbourhood neighbourhood;
  private final TermSums sums;

  /** For each vertex, its index in {@link #partners} plus one, or 0 if it is not a partner. */
  private final int[] slots;

  private final int[] partners;
  private final int[] commonCounts;
  private final WorkMeter meter = new WorkMeter();
  private long[] bitmaps = {};
  private int words;
  private int partnerCount;

  CommonNeighbourSums(RankedGraph graph, Neighbourhood neighbourhood, TermSums sums) {
    edges = graph.edges();
    this.neighbourhood = neighbourhood;
    this.sums = sums;
    slots = new int[graph.vertexCount()];
    partners = new int[graph.vertexCount()];
    commonCounts = new int[graph.vertexCount()];
  }

  /**
   * Adds the terms for the pairs of v and a higher vertex. The shared {@link Neighbourhood} must
   * have been moved to v.
   */
  void add(int v) {
    int degree = edges.degree(v);
    if (degree < 3) {
      return;
    }
    int first = edges.offsets()[v];
    words = Bitmaps.words(degree);
    // A higher vertex has at least this degree, which bounds their number.
    bitmaps =
        LongArrays.grow(bitmaps, Math.min(slots.length - v, edges.arcCount() / degree) * words, 0);
    long read = 0;
    for (int a = 0; a < degree; a++) {
      int u = edges.targets()[first + a];
      if (a < degree - MOST_UNREAD || edges.degree(u) < STEPS_PER_SEARCH * Math.max(read, degree)) {
        read += edges.degree(u);
        readRow(v, a, u);
      } else {
        searchRow(a, u);
      }
    }
    for (int slot = 0; slot < partnerCount; slot++) {
      if (commonCounts[slot] >= 3) {
        addPair(slot * words, commonCounts[slot]);
      }
      slots[partners[slot]] = 0;
      commonCounts[slot] = 0;
    }
    Arrays.fill(bitmaps, 0, partnerCount * words, 0);
    partnerCount = 0;
  }

  /**
   * Records u, the neighbour at place a in the row of v, as a common neighbour of v and each
   * neighbour of u above v. The loop needs no bounds check, because the row of u contains v.
   */
  private void readRow(int v, int a, int u) {
    int[] targets = edges.targets();
    for (int arc = edges.offsets()[u + 1] - 1, w; (w = targets[arc]) > v; arc--) {
      if (slots[w] == 0) {
        partners[partnerCount] = w;
        slots[w] = ++partnerCount;
      }
      addCommon(slots[w] - 1, a);
    }
    meter.add(2L * edges.degree(u));
  }

  private void searchRow(int a, int u) {
    for (int slot = 0; slot < partnerCount; slot++) {
      if (edges.has(partners[slot], u)) {
        addCommon(slot, a);
      }
    }
    meter.add((long) STEPS_PER_SEARCH * partnerCount);
  }

  private void addCommon(int slot, int a) {
    commonCounts[slot]++;
    bitmaps[slot * words + (a >>> 6)] |= 1L << a;
  }

  private void addPair(int start, int common) {
    long edgeEnds = 0;
    long wedges = 0;
    for (int word = 0; word < words && !neighbourhood.edges.isEmpty(); word++) {
      for (long bits = bitmaps[start + word]; bits != 0; bits &= bits - 1) {
        long degree =
            neighbourhood.neighboursIn(
                (word << 6) + Long.numberOfTrailingZeros(bits), bitmaps, start);
        edgeEnds += degree;
        wedges += degree * (degree - 1);
      }
    }
    sums.addBinomial(Term.COMMON_TRIPLES, common, 3, 1);
    sums.addProduct(Term.COMMON_EDGE_ENDS, edgeEnds, common - 2);
    sums.add(Term.COMMON_WEDGES, wedges / 2);
    meter.add(16L + words + 4L * common + edgeEnds / 8);
  }
}
