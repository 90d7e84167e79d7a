package dev.troupe.centrality.internal.betweenness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.WeakComponents;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The trees that hang from an undirected graph, found by removing leaves until none is left. A
 * vertex that remains is the root of its tree.
 */
final class HangingTrees {
  static final int ROOT = -1;

  /** The vertices that were removed, each before its parent. */
  private final IntArrayList removed = new IntArrayList();

  private final int[] parents;
  private final int[] arcsToParents;

  private HangingTrees(int vertices) {
    parents = new int[vertices];
    arcsToParents = new int[vertices];
    Arrays.fill(parents, ROOT);
  }

  /** Every vertex is a root. */
  static HangingTrees none(int vertices) {
    return new HangingTrees(vertices);
  }

  static HangingTrees of(Adjacency edges) {
    HangingTrees trees = new HangingTrees(edges.vertexCount());
    int[] degrees = SlicedLoops.map(edges.vertexCount(), edges::degree);
    WorkMeter meter = new WorkMeter();
    for (int first = 0; first < degrees.length; first++) {
      for (int v = first; degrees[v] == 1; v = trees.parents[v]) {
        int arc = edges.offsets()[v];
        while (!trees.isRoot(edges.targets()[arc])) {
          arc++;
        }
        trees.parents[v] = edges.targets()[arc];
        trees.arcsToParents[v] = arc;
        trees.removed.add(v);
        degrees[v] = 0;
        degrees[trees.parents[v]]--;
        meter.add(16L + edges.degree(v));
      }
    }
    return trees;
  }

  boolean isEmpty() {
    return removed.isEmpty();
  }

  boolean isRoot(int vertex) {
    return parents[vertex] == ROOT;
  }

  int parent(int vertex) {
    return parents[vertex];
  }

  /** Visits the vertices other than roots, each before its parent. */
  void upwards(IntConsumer visit) {
    SlicedLoops.forEach(removed.size(), i -> visit.accept(removed.getInt(i)));
  }

  private void downwards(IntConsumer visit) {
    SlicedLoops.forEach(removed.size(), i -> visit.accept(removed.getInt(removed.size() - 1 - i)));
  }

  /** For each vertex, the sum of the values in its subtree, its own included. */
  int[] subtreeSums(IntUnaryOperator value) {
    int[] sums = SlicedLoops.map(parents.length, value);
    upwards(v -> sums[parents[v]] += sums[v]);
    return sums;
  }

  /** For each vertex, the root of its tree. */
  int[] roots() {
    int[] roots = SlicedLoops.identity(parents.length);
    downwards(v -> roots[v] = roots[parents[v]]);
    return roots;
  }

  /** For each vertex, the distance to its root. */
  long[] depths(ArcLengths edges) {
    long[] depths = new long[parents.length];
    downwards(v -> depths[v] = depths[parents[v]] + edges.length(arcsToParents[v]));
    return depths;
  }

  /**
   * For each vertex, the ordered pairs that it separates, of which one or both are below it in its
   * tree.
   */
  long[] separatedPairs(Adjacency edges, int[] subtreeSizes) {
    long[] pairs = new long[parents.length];
    upwards(v -> pairs[parents[v]] -= (long) subtreeSizes[v] * subtreeSizes[v]);
    WeakComponents components = WeakComponents.of(edges);
    SlicedLoops.forEach(
        pairs.length,
        v -> {
          long size = components.sizes()[components.ofVertex()[v]];
          pairs[v] += (size - 1) * (size - 1) - (size - subtreeSizes[v]) * (size - subtreeSizes[v]);
        });
    return pairs;
  }
}
