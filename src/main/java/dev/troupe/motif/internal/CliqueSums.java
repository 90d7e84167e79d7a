package dev.troupe.motif.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Counts the cliques whose lowest vertex is v, in a bit matrix of the edges among its higher
 * neighbours.
 */
final class CliqueSums {
  private final RankedGraph graph;
  private final int[] offsets;
  private final int[] targets;
  private final TermSums sums;
  private final boolean wantsFour;
  private final boolean wantsFive;

  /** By vertex: 1 more than its place among the higher neighbours, or 0. */
  private final int[] places;

  private final WorkMeter meter = new WorkMeter();

  /**
   * Row a has the neighbours above a, shifted up by one place. Bit 0 takes the vertices that are no
   * neighbours of v.
   */
  private long[] matrix = {};

  private int words;

  CliqueSums(RankedGraph graph, TermSums sums) {
    this.graph = graph;
    offsets = graph.edges().offsets();
    targets = graph.edges().targets();
    this.sums = sums;
    wantsFive = sums.wants(Term.FIVE_CLIQUES);
    wantsFour = wantsFive || sums.wants(Term.FOUR_CLIQUES);
    places = new int[graph.vertexCount()];
  }

  void add(int v) {
    int first = graph.firstHigher()[v];
    int higher = offsets[v + 1] - first;
    meter.add(4);
    if (higher < 2) {
      return;
    }
    words = Bitmaps.words(higher + 1L);
    matrix = LongArrays.grow(matrix, (higher + 1) * words, 0);
    Arrays.fill(matrix, 0, (higher + 1) * words, 0);
    for (int a = 1; a <= higher; a++) {
      places[targets[first + a - 1]] = a;
    }
    long triangles = 0;
    for (int a = 1; a < higher; a++) {
      triangles += fillRow(a, targets[first + a - 1]);
    }
    sums.add(Term.TRIANGLES, triangles);
    for (int a = 1; a < higher && wantsFour && triangles > 2; a++) {
      countAbove(a);
    }
    for (int a = 1; a <= higher; a++) {
      places[targets[first + a - 1]] = 0;
    }
  }

  private int fillRow(int a, int vertex) {
    long[] bits = matrix;
    int row = a * words;
    for (int arc = graph.firstHigher()[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      int place = places[targets[arc]];
      bits[row + (place >>> 6)] |= 1L << place;
    }
    bits[row] &= ~1L;
    meter.add(4L + offsets[vertex + 1] - graph.firstHigher()[vertex]);
    return common(a, a, a, 0);
  }

  /** The cliques of four and five whose second vertex is at place a. */
  private void countAbove(int a) {
    long fours = 0;
    long fives = 0;
    for (int word = a >>> 6; word < words; word++) {
      for (long bits = matrix[a * words + word]; bits != 0; bits &= bits - 1) {
        int b = (word << 6) + Long.numberOfTrailingZeros(bits);
        int count = common(a, b, b, word);
        fours += count;
        fives += wantsFive && count > 1 ? fiveCliques(a, b) : 0;
        meter.add((long) words * (wantsFive ? 1 + count : 1));
      }
    }
    sums.add(Term.FOUR_CLIQUES, fours);
    sums.add(Term.FIVE_CLIQUES, fives);
  }

  private long fiveCliques(int a, int b) {
    long count = 0;
    for (int word = b >>> 6; word < words; word++) {
      for (long bits = matrix[a * words + word] & matrix[b * words + word];
          bits != 0;
          bits &= bits - 1) {
        count += common(a, b, (word << 6) + Long.numberOfTrailingZeros(bits), word);
      }
    }
    return count;
  }

  private int common(int a, int b, int c, int firstWord) {
    int count = 0;
    for (int word = firstWord; word < words; word++) {
      count +=
          Long.bitCount(
              matrix[a * words + word] & matrix[b * words + word] & matrix[c * words + word]);
    }
    return count;
  }
}
