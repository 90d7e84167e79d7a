package dev.troupe.generate;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Grows a graph from a star by preferential attachment, with Holme and Kim's triangle steps. */
final class PreferentialAttachment {
  private static final int TRIES_FOR_A_TRIANGLE = 16;

  private final Rng random;

  /**
   * Both ends of every edge. A uniform draw from this list picks a vertex in proportion to its
   * degree.
   */
  private final IntArrayList ends = new IntArrayList();

  /** The neighbours of each vertex. They are kept only if triangles are wanted. */
  private final IntArrayList[] neighbours;

  /** For each vertex, the latest new vertex that attached to it. This prevents repeated edges. */
  private final int[] chosenBy;

  private final EdgeBatches edges = new EdgeBatches(false);

  private PreferentialAttachment(int vertices, boolean triangles, Rng random) {
    this.random = random;
    chosenBy = new int[vertices];
    neighbours = new IntArrayList[triangles ? vertices : 0];
    Arrays.setAll(neighbours, unused -> new IntArrayList(0));
  }

  static List<EdgeBatch> draw(int vertices, int attach, double triangleChance, Rng random) {
    PreferentialAttachment graph = new PreferentialAttachment(vertices, triangleChance > 0, random);
    for (int leaf = 0; leaf < attach; leaf++) {
      graph.link(attach, leaf);
    }
    for (int v = attach + 1; v < vertices; v++) {
      graph.attach(v, attach, triangleChance);
    }
    return graph.edges.batches();
  }

  private void attach(int newcomer, int count, double triangleChance) {
    int older = ends.size();
    int anchor = -1;
    chosenBy[newcomer] = newcomer;
    for (int i = 0; i < count; i++) {
      int target =
          i > 0 && random.nextDouble() < triangleChance ? neighbourOf(anchor, newcomer) : -1;
      if (target < 0) {
        do {
          target = ends.getInt(random.nextInt(older));
        } while (chosenBy[target] == newcomer);
        anchor = target;
      }
      link(newcomer, target);
    }
  }

  private int neighbourOf(int anchor, int newcomer) {
    for (int attempt = 0; attempt < TRIES_FOR_A_TRIANGLE; attempt++) {
      int candidate = neighbours[anchor].getInt(random.nextInt(neighbours[anchor].size()));
      if (chosenBy[candidate] != newcomer) {
        return candidate;
      }
    }
    return -1;
  }

  private void link(int newcomer, int target) {
    chosenBy[target] = newcomer;
    ends.add(newcomer);
    ends.add(target);
    edges.add(newcomer, target);
    if (neighbours.length > 0) {
      neighbours[newcomer].add(target);
      neighbours[target].add(newcomer);
    }
  }
}
