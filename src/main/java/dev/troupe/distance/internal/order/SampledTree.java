package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.internal.slicing.Coroutine;

/**
 * A shortest-path tree as an int array in preorder, so that a subtree is a contiguous range. A node
 * is four ints: its vertex, its parent's offset, the offset at which its subtree ends, and the
 * number of nodes in that subtree that are not yet removed.
 */
final class SampledTree {
  static final int NODE = 4;
  static final int VERTEX = 0;
  static final int PARENT = 1;
  static final int END = 2;
  static final int LIVE = 3;

  private SampledTree() {}

  /** The tree that a search has just grown. This uses up the search's parents. */
  static int[] of(PrunedSearch search) {
    int count = search.count;
    int[] parents = search.parents;
    int[] sizes = new int[count];
    for (int i = count - 1; i >= 0; i--) {
      sizes[i]++;
      if (i > 0) {
        sizes[parents[i]] += sizes[i];
      }
    }
    int[] tree = new int[Math.multiplyExact(NODE, count)];
    Coroutine.checkpoint(count);
    // The two arrays are reused. For a node that has been written, parents holds its own offset,
    // and sizes the offset for its next child.
    for (int i = 0; i < count; i++) {
      int parent = parents[i];
      int at = i == 0 ? 0 : sizes[parent];
      int end = at + NODE * sizes[i];
      tree[at + VERTEX] = search.vertices[i];
      tree[at + PARENT] = i == 0 ? -1 : parents[parent];
      tree[at + END] = end;
      tree[at + LIVE] = sizes[i];
      if (i > 0) {
        sizes[parent] = end;
      }
      parents[i] = at;
      sizes[i] = at + NODE;
    }
    Coroutine.checkpoint(count);
    return tree;
  }
}
