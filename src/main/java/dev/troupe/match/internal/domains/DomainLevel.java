package dev.troupe.match.internal.domains;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The domains at one level of a {@link ForwardCheckingState}: a row of bits for each vertex that
 * has one.
 */
final class DomainLevel {
  final int words;

  /** The images taken, and those that no unrelated vertex may have in an induced match. */
  final long[] forbidden;

  final IntArrayList candidates = new IntArrayList();
  int[] vertices = new int[8];
  int[] sizes = new int[8];
  long[] rows;
  int count;

  /** The row of the vertex that this level assigns. */
  int chosen;

  DomainLevel(int words) {
    this.words = words;

    forbidden = new long[words];
    rows = new long[vertices.length * words];
  }

  /** Adds a row, and returns where its bits begin. */
  int add(int vertex) {
    if (count == vertices.length) {
      vertices = Arrays.copyOf(vertices, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
      rows = Arrays.copyOf(rows, 2 * count * words);
    }
    vertices[count] = vertex;
    return words * count++;
  }

  /** Sets a row to {@code bits} without {@code without}. */
  void fill(int at, long[] bits, int from, long[] without) {
    for (int w = 0; w < words; w++) {
      rows[at + w] = bits[from + w] & ~without[w];
    }
  }

  /** Sets the last row to the bits that two others have in common, and counts them. */
  void intersect(int at, long[] bits, int from, long[] allowed) {
    long[] rows = this.rows;
    int size = 0;
    for (int w = 0; w < allowed.length; w++) {
      long common = bits[from + w] & allowed[w];
      rows[at + w] = common;
      size += Long.bitCount(common);
    }
    sizes[count - 1] = size;
  }

  /** Whether a row has a bit in common with {@code allowed}. */
  boolean intersects(int row, long[] allowed) {
    long common = 0;
    for (int w = 0; w < allowed.length; w++) {
      common |= rows[row * words + w] & allowed[w];
    }
    return common != 0;
  }

  /** Keeps only the bits of a row that are above {@code bit}, or only those below it. */
  void keepBeyond(int at, int bit, boolean above) {
    int word = bit >>> 6;
    Arrays.fill(rows, above ? at : at + word + 1, above ? at + word : at + words, 0);
    rows[at + word] &= above ? -2L << bit : (1L << bit) - 1;
  }

  void countLastRow() {
    int size = 0;
    for (int at = (count - 1) * words; at < count * words; at++) {
      size += Long.bitCount(rows[at]);
    }
    sizes[count - 1] = size;
  }
}
