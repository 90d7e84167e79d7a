package dev.troupe.match.internal.domains;

import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.match.internal.ColouredGraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The adjacency matrices of a small graph, and of the supplemental graphs that every match must
 * also keep (McCreesh, Prosser 2015). There are six bit matrices: the arcs, the reversed arcs, and
 * the pairs with at least one, two, three and four common neighbours.
 */
public record SupplementalGraphs(int size, List<long[]> matrices) {
  static final int OUT = 0;
  static final int IN = 1;

  /** Matrix {@code SHARED + k - 1} has the pairs with at least k common neighbours. */
  static final int SHARED = 2;

  static final int MOST_SHARED = 4;

  static SupplementalGraphs of(ColouredGraph graph) {
    int n = graph.size();
    int words = Bitmaps.words(n);
    long[] out = matrix(graph.out(), words);
    long[] in = graph.directionCount() == 1 ? out : matrix(graph.arcs(1), words);
    long[][] shared = new long[MOST_SHARED][n * words];
    for (int v = 0; v < n; v++) {
      for (int middle : graph.neighbours(v).distinct().toArray()) {
        countIn(shared, v * words, out, in, middle * words, words);
      }
      Coroutine.checkpoint((1L + graph.degree(v)) * (words + 16));
      for (long[] matrix : shared) {
        matrix[v * words + (v >>> 6)] &= ~(1L << v);
      }
    }
    return new SupplementalGraphs(n, Stream.concat(Stream.of(out, in), Stream.of(shared)).toList());
  }

  int words() {
    return Bitmaps.words(size);
  }

  long[] row(int relation, int vertex) {
    return Arrays.copyOfRange(matrices.get(relation), vertex * words(), (vertex + 1) * words());
  }

  private static void countIn(
      long[][] atLeast, int row, long[] out, long[] in, int middleRow, int words) {
    for (int w = 0; w < words; w++) {
      long carry = out[middleRow + w] | in[middleRow + w];
      for (int k = 0; k < MOST_SHARED && carry != 0; k++) {
        long before = atLeast[k][row + w];
        atLeast[k][row + w] = before | carry;
        carry &= before;
      }
    }
  }

  private static long[] matrix(Adjacency arcs, int words) {
    long[] matrix = new long[arcs.vertexCount() * words];
    for (int v = 0; v < arcs.vertexCount(); v++) {
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        matrix[v * words + (arcs.targets()[arc] >>> 6)] |= 1L << arcs.targets()[arc];
      }
      Coroutine.checkpoint(1L + arcs.degree(v));
    }
    return matrix;
  }
}
