package dev.troupe.bfs.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One BFS step on one range of vertices, for a node that holds only some ranges. It changes
 * nothing, so it can be run again anywhere.
 */
public final class PartitionedStep {
  /** Pairs of a vertex that may be unvisited and a parent for it. */
  public record ParentCandidates(int[] pairs, long examined) {}

  private PartitionedStep() {}

  /**
   * Reports each neighbour of some frontier vertices once, with a parent.
   *
   * @param rows the arcs that leave the vertices from {@code first} on
   * @param unvisited the vertices worth reporting, or null for all
   * @param reported a scratch bitmap over all vertices, which is clear before and after
   */
  public static ParentCandidates topDown(
      Adjacency rows, int first, int[] frontier, long @Nullable [] unvisited, long[] reported) {
    IntArrayList pairs = new IntArrayList();
    long examined = 0;
    for (int v : frontier) {
      examined += rows.degree(v - first);
      Coroutine.checkpoint(1L + rows.degree(v - first));
      for (int arc = rows.offsets()[v - first]; arc < rows.offsets()[v - first + 1]; arc++) {
        int w = rows.targets()[arc];
        if ((unvisited == null || Bitmaps.get(unvisited, w)) && !Bitmaps.get(reported, w)) {
          Bitmaps.set(reported, w);
          pairs.add(w);
          pairs.add(v);
        }
      }
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      Bitmaps.clear(reported, pairs.getInt(i));
    }
    return new ParentCandidates(pairs.toIntArray(), examined);
  }

  /**
   * Finds a parent in the frontier for each unvisited vertex of the range that has one.
   *
   * @param rows the arcs that enter the vertices from {@code first} on
   * @param unvisited the words of a bitmap of all vertices that cover the range
   */
  public static ParentCandidates bottomUp(
      Adjacency rows, int first, long[] frontier, long[] unvisited) {
    IntArrayList pairs = new IntArrayList();
    long examined = 0;
    for (int bit : Bitmaps.toArray(unvisited)) {
      int row = bit - first % Long.SIZE;
      if (row < 0 || row >= rows.vertexCount()) {
        continue;
      }
      for (int arc = rows.offsets()[row]; arc < rows.offsets()[row + 1]; arc++) {
        examined++;
        if (Bitmaps.get(frontier, rows.targets()[arc])) {
          pairs.add(first + row);
          pairs.add(rows.targets()[arc]);
          break;
        }
      }
    }
    return new ParentCandidates(pairs.toIntArray(), examined);
  }

  /** Adds the candidates that are still unvisited to the tree, and to {@code found}. */
  public static void accept(
      ParentCandidates candidates,
      PackedBfsTree tree,
      int depth,
      long[] unvisited,
      IntArrayList found) {
    int[] pairs = candidates.pairs();
    for (int i = 0; i < pairs.length; i += 2) {
      if (Bitmaps.get(unvisited, pairs[i])) {
        Bitmaps.clear(unvisited, pairs[i]);
        tree.words()[pairs[i]] = PackedBfsTree.pack(depth, pairs[i + 1]);
        found.add(pairs[i]);
      }
    }
  }
}
