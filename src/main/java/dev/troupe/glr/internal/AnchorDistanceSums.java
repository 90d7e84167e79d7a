package dev.troupe.glr.internal;

import dev.troupe.internal.slicing.SlicedLoops;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;

/**
 * For each vertex, the sum of its distances to some anchors, and the size of their communities
 * together.
 */
public final class AnchorDistanceSums {
  /** The sums of some vertices, three words each. */
  public record PartialSums(int[] vertices, long[] words) {}

  private static final int WORDS = 3;
  private static final int LOW_BITS = 31;

  /**
   * The high and low bits of the distances, which no number of anchors overflows, and the sizes.
   */
  private final long[] words;

  private final IntArrayList touched = new IntArrayList();

  public AnchorDistanceSums(int vertices) {
    words = new long[Math.multiplyExact(WORDS, vertices)];
  }

  /** {@code size} is above 0 the first time that a vertex is named. */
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
    // A large share is added far sooner if its vertices ascend.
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

  /** The sum, with a penalty for each vertex of a community whose anchor is out of reach. */
  BigInteger total(int vertex, BigInteger penalty) {
    long unreached = words.length / WORDS - words[WORDS * vertex + 2];
    BigInteger low = BigInteger.valueOf(words[WORDS * vertex + 1]);
    BigInteger sum =
        words[WORDS * vertex] == 0
            ? low
            : BigInteger.valueOf(words[WORDS * vertex]).shiftLeft(LOW_BITS).add(low);
    return unreached == 0 ? sum : sum.add(penalty.multiply(BigInteger.valueOf(unreached)));
  }
}
