package dev.troupe.distance.internal.contraction;

import static dev.troupe.distance.internal.contraction.ShortcutGraph.hops;
import static dev.troupe.distance.internal.contraction.ShortcutGraph.lengthTo;
import static dev.troupe.distance.internal.contraction.ShortcutGraph.neighbour;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.Dijkstra;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntPredicate;

/**
 * Finds the shortcuts that contracting a vertex needs. A path from one neighbour through it to
 * another needs one, unless a <em>witness</em> is found: a path between the two that avoids the
 * vertex, and is no longer. The searches for witnesses are cut short, which at worst adds a
 * needless shortcut.
 */
public final class WitnessSearch {
  /**
   * A shortcut is three longs: its start, its end as in a {@link ShortcutGraph}'s edge, and its
   * length.
   */
  static final int SHORTCUT = 3;

  private static final int MOST_SETTLED = 30;

  /** No shortest path is this long, because the lengths are scaled so. */
  private static final long TOO_LONG = ArcLengths.UNREACHABLE / 2;

  private final ShortcutGraph graph;
  private final Dijkstra dijkstra;
  private final LongArrayList shortcuts = new LongArrayList();

  WitnessSearch(ShortcutGraph graph) {
    this.graph = graph;
    dijkstra = new Dijkstra(graph.vertexCount());
  }

  /**
   * The shortcuts, in a list that the next call reuses. In an undirected graph each comes once.
   *
   * @param goesFirst tells the vertices that may be contracted in the same round and count as
   *     earlier. A witness through one of them must be strictly shorter, because otherwise two such
   *     vertices could each be the other's witness, and both paths would be lost
   */
  LongArrayList shortcutsFor(int vertex, IntPredicate goesFirst) {
    long[] row = graph.row(vertex);
    // A vertex on a chain is nearly always needed, and its shortcut adds to no degree.
    boolean searches = graph.degree(vertex) > 2;
    shortcuts.clear();
    for (int from = 0; from < row.length; from += graph.stride) {
      if (searches) {
        search(vertex, from, goesFirst);
      }
      for (int to = firstEnd(from); to < row.length; to += graph.stride) {
        long length = lengthThrough(row, from, to);
        if (length >= 0 && !(searches && dijkstra.distance(neighbour(row, to)) <= length)) {
          shortcuts.add(neighbour(row, from));
          shortcuts.add(ShortcutGraph.edge(neighbour(row, to), hops(row, from) + hops(row, to)));
          shortcuts.add(length);
        }
      }
    }
    return shortcuts;
  }

  /** Searches from one neighbour of the avoided vertex towards the others. */
  private void search(int avoided, int from, IntPredicate goesFirst) {
    long[] ends = graph.row(avoided);
    long radius = -1;
    for (int to = firstEnd(from); to < ends.length; to += graph.stride) {
      radius = Math.max(radius, lengthThrough(ends, from, to));
    }
    dijkstra.start(neighbour(ends, from), radius);
    for (int settled = 0; settled < MOST_SETTLED; settled++) {
      int v = dijkstra.settleNext();
      if (v == Dijkstra.NONE || dijkstra.distance(v) >= radius) {
        return;
      }
      if (graph.degree(v) <= Contraction.GREATEST_DEGREE) {
        relaxRow(v, dijkstra.distance(v) + (settled > 0 && goesFirst.test(v) ? 1 : 0), avoided);
      }
      radius = settled % 4 == 0 ? longestWithoutWitness(ends, from) : radius;
    }
  }

  private void relaxRow(int vertex, long distance, int avoided) {
    long[] row = graph.row(vertex);
    for (int at = 0; at < row.length; at += graph.stride) {
      if (neighbour(row, at) != avoided) {
        dijkstra.relax(neighbour(row, at), distance + lengthTo(row, at), vertex);
      }
    }
  }

  private long longestWithoutWitness(long[] ends, int from) {
    long longest = -1;
    for (int to = firstEnd(from); to < ends.length; to += graph.stride) {
      long length = lengthThrough(ends, from, to);
      longest =
          length > longest && dijkstra.distance(neighbour(ends, to)) > length ? length : longest;
    }
    return longest;
  }

  private int firstEnd(int from) {
    return graph.isDirected() ? 0 : from + graph.stride;
  }

  /**
   * The length of the path from one neighbour through the row's vertex to another, or -1 if there
   * is none.
   */
  private long lengthThrough(long[] row, int from, int to) {
    long length = graph.lengthFrom(row, from) + lengthTo(row, to);
    return from != to && length < TOO_LONG ? length : -1;
  }
}
