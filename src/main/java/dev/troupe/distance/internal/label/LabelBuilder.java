package dev.troupe.distance.internal.label;

import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Runs the pruned searches from some roots in rank order, and collects the label entries that they
 * find. It adds none to the labels; {@link BatchCommit} does that.
 */
public final class LabelBuilder {
  private LabelBuilder() {}

  /**
   * If the graph is {@code numberedByRank}, a search skips the vertices before its root, because a
   * path through a vertex of an earlier rank is covered by that vertex.
   */
  public static LabelCandidates search(
      PrunedSearch search, int directions, int[] roots, boolean numberedByRank) {
    int[] ends = new int[roots.length * directions];
    IntArrayList vertices = new IntArrayList();
    LongArrayList distances = new LongArrayList();
    long greatestDistance = 0;
    for (int i = 0; i < ends.length; i++) {
      int root = roots[i / directions];
      long steps = search.run(i % directions, root, numberedByRank ? root : -1);
      vertices.addElements(vertices.size(), search.vertices, 0, search.count);
      Coroutine.checkpoint(steps);
      distances.addElements(distances.size(), search.distances, 0, search.count);
      Coroutine.checkpoint(search.count);
      ends[i] = vertices.size();
      greatestDistance =
          Math.max(greatestDistance, search.count == 0 ? 0 : search.distances[search.count - 1]);
    }
    int[] found = vertices.toIntArray();
    Coroutine.checkpoint(found.length);
    return new LabelCandidates(roots, ends, found, distances.toLongArray(), greatestDistance);
  }
}
