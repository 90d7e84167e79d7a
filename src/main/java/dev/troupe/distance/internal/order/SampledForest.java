package dev.troupe.distance.internal.order;

import static java.util.Objects.requireNonNull;

import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * SamPG's sampled shortest-path trees. They hold the paths that no hub covers yet, and keep the
 * {@link TournamentTree} told of how many pass through each vertex.
 */
final class SampledForest {
  private static final int[] NONE = {1};

  /** A smaller subtree is cut too soon to need a checkpoint. */
  private static final int LARGE_SUBTREE = 1 << 16;

  private final TournamentTree ranking;

  /** In the order in which they were added. An entry is null once its root has been removed. */
  private final ObjectArrayList<int @Nullable []> trees = new ObjectArrayList<>();

  /**
   * For each vertex, the trees that hold it. Element 0 is the number of ints in use, and pairs of a
   * tree and an offset in it follow.
   */
  private final int[][] nodesOf;

  private int live;

  SampledForest(int vertices, TournamentTree ranking) {
    this.ranking = ranking;
    nodesOf = new int[vertices][];
    Arrays.fill(nodesOf, NONE);
  }

  int liveTrees() {
    return live;
  }

  void addTree(int[] tree) {
    if (tree.length == 0) {
      return;
    }
    int id = trees.size();
    int counter = id % ranking.counters();
    trees.add(tree);
    live++;
    for (int block = 0; block < tree.length; block += 64 * SampledTree.NODE) {
      int end = Math.min(tree.length, block + 64 * SampledTree.NODE);
      for (int at = block; at < end; at += SampledTree.NODE) {
        ranking.add(tree[at + SampledTree.VERTEX], counter, tree[at + SampledTree.LIVE]);
      }
      int sum = 0;
      for (int at = block; at < end; at += SampledTree.NODE) {
        int[] nodes = nodesOf[tree[at + SampledTree.VERTEX]];
        sum += nodes[nodes[0] - 1];
      }
      Prefetch.keep(sum);
      for (int at = block; at < end; at += SampledTree.NODE) {
        indexNode(tree[at + SampledTree.VERTEX], id, at);
      }
      Coroutine.checkpoint(4L * (end - block));
    }
  }

  /** Cuts a vertex's subtree from every tree, and returns the steps that it took. */
  long removeSubtrees(int vertex) {
    int[] nodes = nodesOf[vertex];
    nodesOf[vertex] = NONE;
    int kept = 0;
    for (int i = 1; i < nodes[0] && nodes != NONE; i += 2) {
      int[] tree = trees.get(nodes[i]);
      if (tree != null) {
        nodes[kept + 1] = nodes[i];
        nodes[kept + 2] = nodes[i + 1];
        kept += (-tree[nodes[i + 1] + SampledTree.LIVE] >>> 31) << 1;
      }
    }
    long steps = nodes[0];
    for (int i = 1; i < kept; i += 2) {
      steps += 8L * removeSubtrees(nodes[i], nodes[i + 1]);
    }
    return steps;
  }

  private int removeSubtrees(int id, int top) {
    int[] tree = requireNonNull(trees.get(id));
    int counter = id % ranking.counters();
    int size = tree[top + SampledTree.LIVE];
    int ancestors = 0;
    for (int at = tree[top + SampledTree.PARENT]; at >= 0; at = tree[at + SampledTree.PARENT]) {
      tree[at + SampledTree.LIVE] -= size;
      ranking.add(tree[at + SampledTree.VERTEX], counter, -size);
      ancestors++;
    }
    Coroutine.checkpoint(8L * (ancestors + size));
    for (int at = top, end = tree[top + SampledTree.END]; at < end; ) {
      int paths = tree[at + SampledTree.LIVE];
      if (paths == 0) {
        at = tree[at + SampledTree.END];
      } else {
        ranking.add(tree[at + SampledTree.VERTEX], counter, -paths);
        tree[at + SampledTree.LIVE] = 0;
        at += SampledTree.NODE;
      }
      if (size > LARGE_SUBTREE) {
        Coroutine.checkpoint(8);
      }
    }
    if (top == 0) {
      trees.set(id, null);
      live--;
    }
    return size;
  }

  private void indexNode(int vertex, int id, int at) {
    int[] nodes = nodesOf[vertex];
    int end = nodes[0];
    if (end + 2 > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * end + 30);
      nodesOf[vertex] = nodes;
    }
    nodes[end] = id;
    nodes[end + 1] = at;
    nodes[0] = end + 2;
  }
}
