package dev.troupe.centrality.internal.betweenness;

import dev.troupe.internal.Permutations;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * For each root, the depths that occur in its hanging tree. With them, a search between roots can
 * count the pairs of tree vertices that lie within a radius.
 *
 * @param starts the first entry of each root, and then the number of entries
 * @param depths by entry; they ascend within a root, from the root's own 0
 * @param cumulative by entry: the vertices of the tree at that depth or less
 */
public record TreeDepths(int[] starts, long[] depths, int[] cumulative) {
  /** Takes the root of every vertex, numbered from 0, and its depth. */
  static TreeDepths of(int rootCount, int[] roots, long[] depths) {
    int[] treeStarts = Permutations.starts(roots, rootCount);
    int[] byRoot = Permutations.ascending(roots);
    long[] sorted = new long[roots.length];
    SlicedLoops.forEach(sorted.length, i -> sorted[i] = depths[byRoot[i]]);
    int[] starts = new int[rootCount + 1];
    LongArrayList distinct = new LongArrayList();
    IntArrayList cumulative = new IntArrayList();
    WorkMeter meter = new WorkMeter();
    for (int root = 0; root < rootCount; root++) {
      int end = treeStarts[root + 1];
      Arrays.sort(sorted, treeStarts[root], end);
      for (int i = treeStarts[root]; i < end; i++) {
        if (i + 1 == end || sorted[i + 1] != sorted[i]) {
          distinct.add(sorted[i]);
          cumulative.add(i + 1 - treeStarts[root]);
        }
        meter.add(16);
      }
      starts[root + 1] = distinct.size();
    }
    return new TreeDepths(starts, distinct.toLongArray(), cumulative.toIntArray());
  }

  /**
   * The last entry of a root whose depth is at most this one. For a negative depth it is the one
   * before the first.
   */
  int entryUpTo(int root, long depth) {
    return starts[root] + countUpTo(depth, depths, starts[root], starts[root + 1]) - 1;
  }

  /** How many values of an ascending range are at most the limit. */
  static int countUpTo(long limit, long[] values, int from, int to) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - from;
  }
}
