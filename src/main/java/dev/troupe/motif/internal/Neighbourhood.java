package dev.troupe.motif.internal;

import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * The graph on the neighbours of one vertex, which are known by their places in its row. A row of
 * this graph is a bitmap of which only the words that are not zero are kept, so a hub takes no more
 * room than its triangles.
 */
final class Neighbourhood {
  /**
   * Three ints for each edge: the lower place, the higher place, and the arc between the two. They
   * ascend by the lower.
   */
  final IntArrayList edges = new IntArrayList();

  private final RankedGraph graph;
  private final int[] offsets;
  private final int[] targets;

  /** For each vertex, its index in the current row plus one, or 0 if it is not in that row. */
  private final int[] places;

  private final WorkMeter meter = new WorkMeter();
  private int[] rowStarts = {};
  private int[] rowEnds = {};
  private int[] wordIndices = {};
  private long[] words = {};

  Neighbourhood(RankedGraph graph) {
    this.graph = graph;
    offsets = graph.edges().offsets();
    targets = graph.edges().targets();
    places = new int[graph.vertexCount()];
  }

  void moveTo(int v) {
    int degree = offsets[v + 1] - offsets[v];
    rowStarts = IntArrays.grow(rowStarts, degree + 1, 0);
    rowEnds = IntArrays.grow(rowEnds, degree + 1, 0);
    Arrays.fill(rowStarts, 0, degree + 1, 0);
    edges.clear();
    for (int a = 0; a < degree; a++) {
      places[targets[offsets[v] + a]] = a + 1;
    }
    for (int a = 0; a + 1 < degree; a++) {
      listEdges(a, targets[offsets[v] + a]);
    }
    for (int a = 0; a < degree; a++) {
      places[targets[offsets[v] + a]] = 0;
      rowStarts[a + 1] += rowStarts[a];
      rowEnds[a] = rowStarts[a];
    }
    wordIndices = IntArrays.grow(wordIndices, rowStarts[degree], 0);
    words = LongArrays.grow(words, rowStarts[degree], 0);
    for (int i = 0; i < edges.size(); i += 3) {
      append(edges.getInt(i), edges.getInt(i + 1));
      append(edges.getInt(i + 1), edges.getInt(i));
    }
    meter.add(8L + 4L * degree + 4L * edges.size());
  }

  /** The neighbours of place a that are in a bitmap, which begins at {@code start}. */
  int neighboursIn(int a, long[] bitmap, int start) {
    int count = 0;
    for (int i = rowStarts[a], end = rowEnds[a]; i < end; i++) {
      count += Long.bitCount(words[i] & bitmap[start + wordIndices[i]]);
    }
    return count;
  }

  /** Flips the bits of the neighbours of place a in a bitmap. */
  void flipRow(int a, long[] bitmap) {
    for (int i = rowStarts[a]; i < rowEnds[a]; i++) {
      bitmap[wordIndices[i]] ^= words[i];
    }
  }

  private void listEdges(int a, int vertex) {
    for (int arc = graph.firstHigher()[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      int place = places[targets[arc]];
      if (place > 0) {
        edges.add(a);
        edges.add(place - 1);
        edges.add(arc);
        rowStarts[a + 1]++;
        rowStarts[place]++;
      }
    }
    meter.add(4L + offsets[vertex + 1] - graph.firstHigher()[vertex]);
  }

  private void append(int a, int b) {
    if (rowEnds[a] == rowStarts[a] || wordIndices[rowEnds[a] - 1] != b >>> 6) {
      wordIndices[rowEnds[a]] = b >>> 6;
      words[rowEnds[a]++] = 0;
    }
    words[rowEnds[a] - 1] |= 1L << b;
  }
}
