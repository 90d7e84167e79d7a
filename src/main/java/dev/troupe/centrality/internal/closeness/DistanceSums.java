package dev.troupe.centrality.internal.closeness;

import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;

/**
 * For each vertex, the sum of its distances to the targets that it reaches, and the sum of their
 * sizes. A size is the number of vertices that a target stands for.
 */
public final class DistanceSums {
  /**
   * The sums of some vertices. Each has three longs: the high and the low part of its distance sum,
   * and the sum of the sizes of the targets that it reaches.
   */
  public record PartialSums(int[] vertices, long[] words) {}

  private static final int WORDS = 3;
  private static final int LOW_BITS = 31;

  /**
   * Three longs per vertex: the sum of the distances' high bits, the sum of their low 31 bits, and
   * the sum of the sizes. Split like that, no number of targets overflows them.
   */
  private final long[] words;

  private final IntArrayList touched = new IntArrayList();

  public DistanceSums(int vertices) {
    words = new long[Math.multiplyExact(WORDS, vertices)];
  }

  /**
   * Adds a distance and a target's size to a vertex's sums. The size must be above 0 the first time
   * that a vertex is passed, because a size sum of 0 marks an untouched vertex.
   */
  void add(int vertex, long distance, long size) {
    if (words[WORDS * vertex + 2] == 0) {
      touched.add(vertex);
    }
    words[WORDS * vertex] += distance >>> LOW_BITS;
    words[WORDS * vertex + 1] += distance & ((1L << LOW_BITS) - 1);
    words[WORDS * vertex + 2] += size;
  }

  public void add(PartialSums partial) {
    for (int i = 0; i < partial.vertices().length; i++) {
      int at = WORDS * partial.vertices()[i];
      words[at] += partial.words()[WORDS * i];
      words[at + 1] += partial.words()[WORDS * i + 1];
      words[at + 2] += partial.words()[WORDS * i + 2];
    }
  }

  PartialSums drain() {
    int n = words.length / WORDS;
    // Ascending vertices are much faster to add to the totals, so they are listed in order when
    // many were touched.
    int[] vertices =
        touched.size() > n / 16
            ? SlicedLoops.filter(n, v -> words[WORDS * v + 2] != 0)
            : touched.toIntArray();
    PartialSums partial = new PartialSums(vertices, new long[WORDS * touched.size()]);
    SlicedLoops.forEach(
        partial.vertices().length,
        i -> {
          for (int word = 0; word < WORDS; word++) {
            int at = WORDS * partial.vertices()[i] + word;
            partial.words()[WORDS * i + word] = words[at];
            words[at] = 0;
          }
        });
    touched.clear();
    return partial;
  }

  /** The sum of the sizes of the targets that a vertex reaches. */
  long reached(int vertex) {
    return words[WORDS * vertex + 2];
  }

  /**
   * Returns the sum of the distances from a vertex to the targets that it reaches, rounded to a
   * double.
   */
  double distances(int vertex) {
    return Math.scalb((double) words[WORDS * vertex], LOW_BITS)
        + (double) words[WORDS * vertex + 1];
  }

  /** The exact sum, with a penalty for each vertex whose target is out of reach. */
  public BigInteger total(int vertex, BigInteger penalty) {
    long unreached = words.length / WORDS - reached(vertex);
    BigInteger low = BigInteger.valueOf(words[WORDS * vertex + 1]);
    BigInteger sum =
        words[WORDS * vertex] == 0
            ? low
            : BigInteger.valueOf(words[WORDS * vertex]).shiftLeft(LOW_BITS).add(low);
    return unreached == 0 ? sum : sum.add(penalty.multiply(BigInteger.valueOf(unreached)));
  }
}
