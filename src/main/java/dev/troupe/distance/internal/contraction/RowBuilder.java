package dev.troupe.distance.internal.contraction;

import dev.troupe.graph.internal.paths.ArcLengths;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edges of a vertex's new row in a {@link ShortcutGraph}. Of two parallel arcs it
 * keeps the shorter.
 */
final class RowBuilder {
  private final ShortcutGraph graph;
  private long[] edges = new long[64];
  private int size;

  /** Where each neighbour stands in the row. A short row is scanned instead. */
  private @Nullable Int2IntOpenHashMap positions;

  RowBuilder(ShortcutGraph graph) {
    this.graph = graph;
  }

  void begin(int degree) {
    size = 0;
    positions = degree > Contraction.GREATEST_DEGREE ? new Int2IntOpenHashMap(degree) : null;
  }

  void copyEdge(long[] row, int at) {
    add(row[at], ShortcutGraph.lengthTo(row, at), graph.lengthFrom(row, at));
  }

  /** Adds those of a {@link WitnessSearch}'s shortcuts that start or end at the vertex. */
  void addShortcutsAt(int vertex, long[] shortcuts) {
    for (int at = 0; at < shortcuts.length; at += WitnessSearch.SHORTCUT) {
      long length = shortcuts[at + 2];
      long opposite = graph.isDirected() ? ArcLengths.UNREACHABLE : length;
      if (shortcuts[at] == vertex) {
        add(shortcuts[at + 1], length, opposite);
      } else if (ShortcutGraph.neighbour(shortcuts, at + 1) == vertex) {
        add(
            ShortcutGraph.edge((int) shortcuts[at], ShortcutGraph.hops(shortcuts, at + 1)),
            opposite,
            length);
      }
    }
  }

  long[] build() {
    return Arrays.copyOf(edges, size);
  }

  private void add(long edge, long lengthTo, long lengthFrom) {
    int at = positionOf((int) edge);
    if (at == size) {
      size += graph.stride;
      edges = LongArrays.grow(edges, size);
      Arrays.fill(edges, at, size, Long.MAX_VALUE);
    }
    int from = at + graph.stride - 1;
    if (lengthTo < edges[at + 1] || lengthFrom < edges[from]) {
      edges[at] = edge;
      edges[at + 1] = Math.min(edges[at + 1], lengthTo);
      edges[from] = Math.min(edges[from], lengthFrom);
    }
  }

  private int positionOf(int neighbour) {
    if (positions != null) {
      return positions.computeIfAbsent(neighbour, unused -> size);
    }
    int at = 0;
    while (at < size && ShortcutGraph.neighbour(edges, at) != neighbour) {
      at += graph.stride;
    }
    return at;
  }
}
