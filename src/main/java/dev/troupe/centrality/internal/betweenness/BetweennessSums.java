package dev.troupe.centrality.internal.betweenness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * The betweenness within each of some groups of vertices. It prepares the {@link Subgraphs} that
 * the groups induce, adds up what the searches in them report, and adds the part of the hanging
 * trees.
 */
public final class BetweennessSums {
  private static final double FRACTIONS = 0x1p40;

  private final int[] groups;
  private final HangingTrees trees;
  private final Subgraphs subgraphs;

  /** For each vertex of the subgraphs, its number in the whole graph. */
  private final int[] original;

  /**
   * For each vertex, the number of ordered pairs whose paths pass through it and that can be
   * counted from its hanging tree, without a search.
   */
  private final long[] treePairs;

  /** By vertex, if the subgraphs have {@link TreeDepths}: the entry of its depth. */
  private final int[] entries;

  /**
   * The sums of {@link BrandesBetweenness.PartialSums} in fixed point, so that the order of the
   * reports does not matter.
   */
  private final long[] whole;

  private final long[] fraction;
  private final double verticesPerSource;

  /**
   * From all sources, along the paths that are no longer than a radius. The groups are numbered
   * from 0 without gaps.
   */
  public static BetweennessSums within(
      ArcLengths graph, boolean directed, int[] groups, long radius) {
    return new BetweennessSums(
        graph, directed, groups, radius, SlicedLoops.identity(groups.length));
  }

  /**
   * In the whole graph, estimated from some distinct sources. It is exact if those are all
   * vertices.
   */
  public static BetweennessSums from(int[] sources, ArcLengths arcs, boolean directed) {
    return new BetweennessSums(
        arcs, directed, WeakComponents.of(arcs.arcs()).ofVertex(), ArcLengths.UNREACHABLE, sources);
  }

  private BetweennessSums(
      ArcLengths graph, boolean directed, int[] groups, long radius, int[] sources) {
    this.groups = groups;
    int n = graph.vertexCount();
    verticesPerSource = (double) n / sources.length;
    boolean limited = radius != ArcLengths.UNREACHABLE;
    ArcLengths inside = directed ? graph : restrict(graph, SlicedLoops.identity(n), v -> true);
    trees = directed ? HangingTrees.none(n) : HangingTrees.of(inside.arcs());
    int[] sizes = trees.subtreeSums(v -> 1);
    long[] isSource = Bitmaps.of(sources, n);
    int[] sourceCounts = trees.subtreeSums(v -> Bitmaps.get(isSource, v) ? 1 : 0);
    treePairs =
        limited
            ? TreePairs.within(radius, inside, trees)
            : trees.separatedPairs(inside.arcs(), sizes);

    int[] byGroup = Permutations.ascending(groups);
    int[] kept = SlicedLoops.filter(n, i -> trees.isRoot(byGroup[i]));
    original = SlicedLoops.map(kept.length, i -> byGroup[kept[i]]);
    entries = new int[limited && !trees.isEmpty() ? n : 0];
    TreeDepths treeDepths = entries.length > 0 ? listDepths(inside) : null;
    subgraphs =
        new Subgraphs(
            restrict(inside, original, trees::isRoot),
            !directed,
            Permutations.starts(
                SlicedLoops.map(original.length, i -> groups[original[i]]),
                n == 0 ? 0 : groups[byGroup[n - 1]] + 1),
            SlicedLoops.map(original.length, i -> sizes[original[i]]),
            SlicedLoops.map(original.length, i -> sourceCounts[original[i]]),
            radius,
            treeDepths);
    whole = new long[original.length + (treeDepths == null ? 0 : treeDepths.depths().length)];
    fraction = new long[whole.length];
  }

  public Subgraphs subgraphs() {
    return subgraphs;
  }

  public void add(BrandesBetweenness.PartialSums partial) {
    for (int i = 0; i < partial.indices().length; i++) {
      double value = partial.values()[i];
      whole[partial.indices()[i]] += (long) value;
      fraction[partial.indices()[i]] += Math.round((value - Math.floor(value)) * FRACTIONS);
    }
  }

  /**
   * By vertex: the ordered pairs whose shortest paths pass through it, once every source has
   * reported.
   */
  public double[] betweenness() {
    long[] toOtherTrees = new long[groups.length];
    if (entries.length > 0) {
      trees.upwards(
          v ->
              toOtherTrees[trees.parent(v)] +=
                  toOtherTrees[v] + whole[original.length + entries[v]]);
    }
    double[] values = new double[groups.length];
    SlicedLoops.forEach(
        values.length, v -> values[v] = (double) (treePairs[v] + 2 * toOtherTrees[v]));
    SlicedLoops.forEach(
        original.length,
        i ->
            values[original[i]] +=
                verticesPerSource * ((double) whole[i] + (double) fraction[i] / FRACTIONS));
    return values;
  }

  /** Lists the depths of the trees, and fills in {@link #entries}. */
  private TreeDepths listDepths(ArcLengths inside) {
    int[] place = places(original);
    int[] roots = trees.roots();
    long[] depths = trees.depths(inside);
    TreeDepths listed =
        TreeDepths.of(original.length, SlicedLoops.map(roots.length, v -> place[roots[v]]), depths);
    SlicedLoops.forEach(
        roots.length, v -> entries[v] = listed.entryUpTo(place[roots[v]], depths[v]));
    return listed;
  }

  private int[] places(int[] kept) {
    int[] place = new int[groups.length];
    SlicedLoops.forEach(kept.length, i -> place[kept[i]] = i);
    return place;
  }

  /** The arcs within groups among some vertices, of which {@code kept[i]} becomes i. */
  private ArcLengths restrict(ArcLengths graph, int[] kept, IntPredicate isKept) {
    int[] place = places(kept);
    int[] offsets = new int[kept.length + 1];
    int[] targets = graph.arcs().targets();
    IntArrayList inside = new IntArrayList();
    WorkMeter meter = new WorkMeter();
    for (int i = 0; i < kept.length; i++) {
      for (int arc = graph.arcs().offsets()[kept[i]];
          arc < graph.arcs().offsets()[kept[i] + 1];
          arc++) {
        if (groups[targets[arc]] == groups[kept[i]] && isKept.test(targets[arc])) {
          inside.add(arc);
        }
      }
      offsets[i + 1] = inside.size();
      meter.add(4L * (1 + graph.arcs().degree(kept[i])));
    }
    int[] arcs = inside.elements();
    Adjacency rows =
        new Adjacency(offsets, SlicedLoops.map(inside.size(), i -> place[targets[arcs[i]]]), null);
    if (graph.lengths() == null) {
      return new ArcLengths(rows, null);
    }
    long[] lengths = new long[inside.size()];
    SlicedLoops.forEach(lengths.length, i -> lengths[i] = graph.length(arcs[i]));
    return new ArcLengths(rows, lengths);
  }
}
