package dev.troupe.centrality.internal.betweenness;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * For each vertex, counts the ordered pairs within its hanging tree that lie at most a radius apart
 * and whose path passes through it.
 *
 * <p>It uses centroid decomposition: count the pairs whose path holds the vertex that cuts a tree
 * most evenly, remove that vertex, and repeat in each piece. That takes O(n log² n) for any radius
 * and any lengths.
 */
final class TreePairs {
  private final ArcLengths edges;
  private final HangingTrees trees;
  private final long radius;
  private final long[] pairs;
  private final long[] cut;

  /** The vertices of the last walk, each after its predecessor. */
  private final IntArrayList walk = new IntArrayList();

  private final int[] predecessors;
  private final long[] distances;

  /**
   * For each vertex of the walk, a sum over its subtree: of vertices while a centroid is sought,
   * and of paths that cross or end at the centroid while pairs are counted.
   */
  private final long[] beyond;

  private final WorkMeter meter = new WorkMeter();

  private TreePairs(ArcLengths edges, HangingTrees trees, long radius) {
    this.edges = edges;
    this.trees = trees;
    this.radius = radius;
    int n = edges.vertexCount();
    pairs = new long[n];
    cut = Bitmaps.empty(n);
    predecessors = new int[n];
    distances = new long[n];
    beyond = new long[n];
  }

  static long[] within(long radius, ArcLengths edges, HangingTrees trees) {
    TreePairs counter = new TreePairs(edges, trees, radius);
    trees.upwards(
        v -> {
          while (!Bitmaps.get(counter.cut, v)) {
            counter.countThrough(counter.centroidAround(v));
          }
        });
    return counter.pairs;
  }

  private int centroidAround(int vertex) {
    walk.clear();
    extendWalk(vertex, vertex, 0, ArcLengths.UNREACHABLE);
    for (int i = walk.size() - 1; ; i--) {
      int v = walk.getInt(i);
      if (2 * ++beyond[v] > walk.size()) {
        return v;
      }
      beyond[predecessors[v]] += beyond[v];
    }
  }

  private void countThrough(int centroid) {
    Bitmaps.set(cut, centroid);
    walk.clear();
    IntArrayList branchStarts = IntArrayList.of(0);
    Adjacency arcs = edges.arcs();
    for (int arc = arcs.offsets()[centroid]; arc < arcs.offsets()[centroid + 1]; arc++) {
      if (isInPiece(centroid, arcs.targets()[arc]) && edges.length(arc) <= radius) {
        extendWalk(arcs.targets()[arc], centroid, edges.length(arc), radius);
        branchStarts.add(walk.size());
      }
    }
    long[] all = sortedDistances(0, walk.size());
    for (int branch = 1; branch < branchStarts.size(); branch++) {
      int from = branchStarts.getInt(branch - 1);
      int to = branchStarts.getInt(branch);
      long[] own = sortedDistances(from, to);
      for (int i = to - 1; i >= from; i--) {
        int v = walk.getInt(i);
        long left = radius - distances[v];
        int inOtherBranches =
            TreeDepths.countUpTo(left, all, 0, all.length)
                - TreeDepths.countUpTo(left, own, 0, own.length);
        pairs[centroid] += inOtherBranches;
        pairs[v] += 2 * beyond[v];
        // The 1 counts the path from v that ends at the centroid itself.
        beyond[predecessors[v]] += beyond[v] + inOtherBranches + 1;
        meter.add(32);
      }
    }
  }

  /** Adds what lies beyond the first vertex, as seen from its predecessor, up to a distance. */
  private void extendWalk(int first, int predecessor, long distance, long limit) {
    Adjacency arcs = edges.arcs();
    int head = walk.size();
    visit(first, predecessor, distance);
    for (; head < walk.size(); head++) {
      int v = walk.getInt(head);
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        int w = arcs.targets()[arc];
        if (w != predecessors[v] && isInPiece(v, w) && distances[v] + edges.length(arc) <= limit) {
          visit(w, v, distances[v] + edges.length(arc));
        }
      }
      meter.add(8L + arcs.degree(v));
    }
  }

  private void visit(int vertex, int predecessor, long distance) {
    walk.add(vertex);
    predecessors[vertex] = predecessor;
    distances[vertex] = distance;
    beyond[vertex] = 0;
  }

  /** Whether a neighbour is in the same piece. An edge between two roots is in no tree. */
  private boolean isInPiece(int vertex, int neighbour) {
    return !Bitmaps.get(cut, neighbour) && !(trees.isRoot(vertex) && trees.isRoot(neighbour));
  }

  private long[] sortedDistances(int from, int to) {
    long[] sorted = new long[to - from];
    Arrays.setAll(sorted, i -> distances[walk.getInt(from + i)]);
    Arrays.sort(sorted);
    return sorted;
  }
}
