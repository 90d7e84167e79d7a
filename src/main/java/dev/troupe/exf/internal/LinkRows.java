package dev.troupe.exf.internal;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.Symmetrizer;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of links.
 *
 * @param directions for each entry of a row, the bits {@link #OUT} and {@link #IN}; null if all
 *     have both
 */
public record LinkRows(int[] offsets, int[] targets, byte @Nullable [] directions) {

  /** The row's vertex has an arc to the entry. */
  static final int OUT = 1;

  /** The entry has an arc to the row's vertex. */
  static final int IN = 2;

  /** The links of some vertices of an undirected graph. */
  public static LinkRows undirected(Adjacency edges) {
    return new LinkRows(edges.offsets(), edges.targets(), null);
  }

  /**
   * The links of some vertices of a directed graph, from their outgoing and their incoming rows.
   */
  public static LinkRows directed(Adjacency out, Adjacency in) {
    Adjacency links = Symmetrizer.merge(out, in);
    byte[] directions = new byte[links.arcCount()];
    mark(links, out, OUT, directions);
    mark(links, in, IN, directions);
    return new LinkRows(links.offsets(), links.targets(), directions);
  }

  int rowCount() {
    return offsets.length - 1;
  }

  int degree(int row) {
    return offsets[row + 1] - offsets[row];
  }

  int direction(int entry) {
    return directions == null ? OUT | IN : directions[entry];
  }

  /**
   * Where the entries above a vertex begin in its row, in which they must follow all those below
   * it.
   */
  int firstAbove(int row, int vertex) {
    return ~Arrays.binarySearch(targets, offsets[row], offsets[row + 1], vertex);
  }

  private static void mark(Adjacency links, Adjacency side, int bit, byte[] directions) {
    for (int row = 0; row < links.vertexCount(); row++) {
      for (int entry = links.offsets()[row], arc = side.offsets()[row];
          arc < side.offsets()[row + 1];
          entry++) {
        int isArc = links.targets()[entry] == side.targets()[arc] ? 1 : 0;
        directions[entry] = (byte) (directions[entry] | isArc * bit);
        arc += isArc;
      }
    }
    Coroutine.checkpoint(links.arcCount());
  }
}
