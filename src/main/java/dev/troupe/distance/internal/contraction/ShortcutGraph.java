package dev.troupe.distance.internal.contraction;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The graph that remains while vertices are contracted. A vertex has a row with an <em>edge</em>
 * for each neighbour, whichever way their arcs run. A row is replaced as a whole and never changed,
 * and a contracted vertex keeps its last one.
 *
 * <p>An edge is {@link #stride} longs. The first has the neighbour in its low half, and in its high
 * half the number of original arcs that the edge stands for. The second is the length of the arc to
 * the neighbour. In a directed graph, the third is that of the arc from it. A missing arc has the
 * length {@link ArcLengths#UNREACHABLE}.
 */
final class ShortcutGraph {
  final int stride;
  private final long[][] rows;

  /** The rows are missing until {@link #copyRow} has been called for each. */
  ShortcutGraph(int vertices, int directions) {
    this(new long[vertices][], 1 + directions);
  }

  private ShortcutGraph(long[][] rows, int stride) {
    this.rows = rows;
    this.stride = stride;
  }

  static long edge(int neighbour, long hops) {
    return Math.min(Integer.MAX_VALUE, hops) << 32 | neighbour;
  }

  static int neighbour(long[] row, int at) {
    return (int) row[at];
  }

  static long hops(long[] row, int at) {
    return row[at] >>> 32;
  }

  static long lengthTo(long[] row, int at) {
    return row[at + 1];
  }

  long lengthFrom(long[] row, int at) {
    return row[at + stride - 1];
  }

  boolean isDirected() {
    return stride > 2;
  }

  int vertexCount() {
    return rows.length;
  }

  long[] row(int vertex) {
    return rows[vertex];
  }

  int degree(int vertex) {
    return isDirected() ? rows[vertex].length / 3 : rows[vertex].length / 2;
  }

  void replaceRow(int vertex, long[] row) {
    rows[vertex] = row;
  }

  /** A copy that later replacements do not affect. */
  ShortcutGraph snapshot() {
    return new ShortcutGraph(rows.clone(), stride);
  }

  /** Merges a vertex's arcs of both directions into its first row. */
  void copyRow(BidirectionalGraph original, int vertex) {
    ArcLengths out = original.arcs(0);
    ArcLengths in = original.reverseArcs();
    int outEnd = out.arcs().offsets()[vertex + 1];
    int inEnd = in.arcs().offsets()[vertex + 1];
    long[] row = new long[Math.multiplyExact(stride, original.degree(vertex))];
    int size = 0;
    for (int i = out.arcs().offsets()[vertex], j = in.arcs().offsets()[vertex];
        i < outEnd || j < inEnd;
        size += stride) {
      int a = i < outEnd ? out.arcs().targets()[i] : Integer.MAX_VALUE;
      int b = j < inEnd ? in.arcs().targets()[j] : Integer.MAX_VALUE;
      row[size] = edge(Math.min(a, b), 1);
      row[size + 1] = a <= b ? out.length(i++) : ArcLengths.UNREACHABLE;
      row[size + stride - 1] = b <= a ? in.length(j++) : ArcLengths.UNREACHABLE;
    }
    rows[vertex] = size == row.length ? row : Arrays.copyOf(row, size);
  }

  /**
   * The graph on some vertices, which must hold all their neighbours. {@code vertices[i]} becomes
   * i.
   */
  BidirectionalGraph on(int[] vertices) {
    int[] offsets = new int[vertices.length + 1];
    IntArrayList targets = new IntArrayList();
    LongArrayList lengths = new LongArrayList();
    int[] numbers = new int[rows.length];
    SlicedLoops.forEach(vertices.length, i -> numbers[vertices[i]] = i);
    WorkMeter meter = new WorkMeter();
    for (int i = 0; i < vertices.length; i++) {
      long[] row = rows[vertices[i]];
      for (int at = 0; at < row.length; at += stride) {
        if (lengthFrom(row, at) != ArcLengths.UNREACHABLE) {
          targets.add(numbers[neighbour(row, at)]);
          lengths.add(lengthFrom(row, at));
        }
      }
      offsets[i + 1] = targets.size();
      meter.add(8L + row.length);
    }
    // These rows are not sorted. Reversing them gives rows that are.
    int[] same = SlicedLoops.identity(vertices.length);
    ArcLengths forward =
        new ArcLengths(new Adjacency(offsets, targets.toIntArray(), null), lengths.toLongArray())
            .reversedInOrder(same, same);
    return new BidirectionalGraph(
        forward, isDirected() ? forward.reversedInOrder(same, same) : null);
  }
}
