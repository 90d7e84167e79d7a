package dev.troupe.glr.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Finds each community's core. It prepares the {@link CommunitySubgraphs}, adds up the betweenness
 * that the tasks report, and picks the highest.
 *
 * <p>If the graph is undirected and there is no radius, the trees that hang from a community are
 * contracted into their roots. Their part of the betweenness has a closed form (Puzis et al. 2012).
 */
public final class CoreFinder {
  private static final double TIED = 1e-9;
  private static final double FRACTIONS = 0x1p40;

  private final ArrayPartition partition;
  private final CommunitySubgraphs subgraphs;

  /** For each vertex of the subgraphs, its number in the whole graph. */
  private final int[] original;

  /**
   * The betweenness of each vertex in fixed point, so that the order of the reports does not
   * matter.
   */
  private final long[] whole;

  private final long[] fraction;
  private final WorkMeter meter = new WorkMeter();

  public CoreFinder(ArcLengths graph, boolean directed, ArrayPartition partition, long radius) {
    this.partition = partition;
    int n = graph.vertexCount();
    whole = new long[n];
    fraction = new long[n];
    int[] multiplicities = new int[n];
    Arrays.fill(multiplicities, 1);
    long[] contracted = Bitmaps.empty(n);
    if (!directed && radius == ArcLengths.UNREACHABLE) {
      ArcLengths inside =
          restrict(new ArcLengths(graph.arcs(), null), SlicedLoops.identity(n), contracted);
      contractTrees(inside.arcs(), multiplicities, contracted);
    }
    int[] byCommunity = Permutations.ascending(partition.ofVertex());
    int[] kept = SlicedLoops.filter(n, i -> !Bitmaps.get(contracted, byCommunity[i]));
    original = SlicedLoops.map(kept.length, i -> byCommunity[kept[i]]);
    int[] starts =
        Permutations.starts(
            SlicedLoops.map(original.length, i -> partition.community(original[i])),
            partition.communityCount());
    subgraphs =
        new CommunitySubgraphs(
            restrict(graph, original, contracted),
            !directed,
            starts,
            SlicedLoops.map(original.length, i -> multiplicities[original[i]]),
            radius);
  }

  public CommunitySubgraphs subgraphs() {
    return subgraphs;
  }

  public void add(BrandesBetweenness.PartialSums partial) {
    for (int i = 0; i < partial.vertices().length; i++) {
      int v = original[partial.vertices()[i]];
      double value = partial.values()[i];
      whole[v] += (long) value;
      fraction[v] += Math.round((value - Math.floor(value)) * FRACTIONS);
    }
  }

  /**
   * The ordered pairs whose shortest paths pass through a vertex, once every source has reported.
   */
  public double betweenness(int vertex) {
    return (double) whole[vertex] + (double) fraction[vertex] / FRACTIONS;
  }

  /** The core of each community. Of tied vertices it is the earliest. */
  public int[] cores() {
    double[] highest = new double[partition.communityCount()];
    for (int v = 0; v < whole.length; v++) {
      highest[partition.community(v)] = Math.max(highest[partition.community(v)], betweenness(v));
      meter.add(2);
    }
    int[] cores = new int[highest.length];
    for (int v = whole.length - 1; v >= 0; v--) {
      if (betweenness(v) >= highest[partition.community(v)] * (1 - TIED)) {
        cores[partition.community(v)] = v;
      }
      meter.add(2);
    }
    return cores;
  }

  /** The arcs within communities among some vertices, of which {@code kept[i]} becomes i. */
  private ArcLengths restrict(ArcLengths graph, int[] kept, long[] leftOut) {
    int[] place = new int[graph.vertexCount()];
    SlicedLoops.forEach(kept.length, i -> place[kept[i]] = i);
    int[] offsets = new int[kept.length + 1];
    IntArrayList inside = new IntArrayList();
    for (int i = 0; i < kept.length; i++) {
      for (int arc = graph.arcs().offsets()[kept[i]];
          arc < graph.arcs().offsets()[kept[i] + 1];
          arc++) {
        int w = graph.arcs().targets()[arc];
        if (partition.community(w) == partition.community(kept[i]) && !Bitmaps.get(leftOut, w)) {
          inside.add(arc);
        }
      }
      offsets[i + 1] = inside.size();
      meter.add(4L * (1 + graph.arcs().degree(kept[i])));
    }
    int[] arcs = inside.elements();
    int[] targets = graph.arcs().targets();
    Adjacency rows =
        new Adjacency(offsets, SlicedLoops.map(inside.size(), i -> place[targets[arcs[i]]]), null);
    if (graph.lengths() == null) {
      return new ArcLengths(rows, null);
    }
    long[] lengths = new long[inside.size()];
    SlicedLoops.forEach(lengths.length, i -> lengths[i] = graph.length(arcs[i]));
    return new ArcLengths(rows, lengths);
  }

  /**
   * Removes leaves until none is left. A vertex lies between every two vertices that are in
   * different components once it is removed, which gives the trees' part of its betweenness.
   */
  private void contractTrees(Adjacency inside, int[] multiplicities, long[] contracted) {
    int[] degrees = SlicedLoops.map(multiplicities.length, inside::degree);
    long[] withinBranches = new long[multiplicities.length];
    for (int first = 0; first < multiplicities.length; first++) {
      for (int v = first; degrees[v] == 1; ) {
        int parent =
            inside.row(v).filter(w -> !Bitmaps.get(contracted, w)).findFirst().orElseThrow();
        Bitmaps.set(contracted, v);
        degrees[v] = 0;
        degrees[parent]--;
        multiplicities[parent] += multiplicities[v];
        withinBranches[parent] += (long) multiplicities[v] * multiplicities[v];
        meter.add(16L + inside.degree(v));
        v = parent;
      }
    }
    WeakComponents components = WeakComponents.of(inside);
    for (int v = 0; v < multiplicities.length; v++) {
      long size = components.sizes()[components.ofVertex()[v]];
      whole[v] =
          (size - 1) * (size - 1)
              - withinBranches[v]
              - (size - multiplicities[v]) * (size - multiplicities[v]);
      meter.add(2);
    }
  }
}
