package dev.troupe.spread.internal;

import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The components that some edges form. Clearing it takes time only for the vertices that had an
 * edge.
 */
final class Clusters {
  /** A vertex's parent, or for a root the negative of its component's size. */
  private final int[] parents;

  private final IntArrayList members = new IntArrayList();
  private final WorkMeter meter = new WorkMeter();
  private long pairs;

  Clusters(int vertices) {
    parents = new int[vertices];
    Arrays.fill(parents, -1);
  }

  /** The ordered pairs of different vertices in a component of this size. */
  static long pairsIn(long size) {
    return size * (size - 1);
  }

  void clear() {
    for (int i = 0; i < members.size(); i++) {
      parents[members.getInt(i)] = -1;
    }
    members.clear();
    pairs = 0;
  }

  void join(int a, int b) {
    int rootA = rootOf(a);
    int rootB = rootOf(b);
    meter.add(8);
    if (rootA == rootB) {
      return;
    }
    int sizeA = enlist(rootA);
    int sizeB = enlist(rootB);
    pairs += 2L * sizeA * sizeB;
    parents[sizeA < sizeB ? rootA : rootB] = sizeA < sizeB ? rootB : rootA;
    parents[sizeA < sizeB ? rootB : rootA] = -sizeA - sizeB;
  }

  int rootOf(int vertex) {
    int v = vertex;
    while (parents[v] >= 0) {
      v = parents[v];
    }
    return v;
  }

  /** The size of the component whose root this is, or 0 if it is no root. */
  int sizeAt(int vertex) {
    return Math.max(0, -parents[vertex]);
  }

  /** The vertices that are not alone. */
  IntArrayList members() {
    return members;
  }

  /** The ordered pairs of different vertices that share a component. */
  long pairs() {
    return pairs;
  }

  private int enlist(int root) {
    if (parents[root] == -1) {
      members.add(root);
    }
    return -parents[root];
  }
}
