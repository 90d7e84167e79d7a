package dev.troupe.graph.internal;

import dev.troupe.internal.Bitmaps;
import org.jspecify.annotations.Nullable;

/** The rows of one range of a graph, in the form in which they are sent and cached. */
public sealed interface RangeBlock {

  /** The rows in the form that kernels read. */
  Adjacency rows();

  /** Rows that are ready to be read. */
  record Plain(Adjacency rows) implements RangeBlock {}

  /**
   * Rows in about half the memory, which take about a nanosecond per arc to unpack.
   *
   * @param widths for each row, the bits that each of its gaps takes
   * @param gaps for each arc, the distance of its target from the one before it in its row, or from
   *     0
   */
  record Packed(int[] offsets, byte[] widths, long[] gaps, double @Nullable [] weights)
      implements RangeBlock {

    public static Packed of(Adjacency rows) {
      int[] offsets = rows.offsets();
      int[] targets = rows.targets();
      byte[] widths = new byte[rows.vertexCount()];
      long bits = 0;
      for (int row = 0; row < widths.length; row++) {
        int allGaps = 0;
        for (int arc = offsets[row], previous = 0;
            arc < offsets[row + 1];
            previous = targets[arc++]) {
          allGaps |= targets[arc] - previous;
        }
        widths[row] = (byte) bitsFor(allGaps);
        bits += (long) widths[row] * rows.degree(row);
      }

      // A spare word lets every gap be written to two words, and be read from two.
      long[] gaps = new long[Bitmaps.words(bits) + 2];
      long bit = 0;
      for (int row = 0; row < widths.length; row++) {
        for (int arc = offsets[row], previous = 0;
            arc < offsets[row + 1];
            previous = targets[arc++]) {
          long gap = (long) targets[arc] - previous;
          gaps[(int) (bit >>> 6)] |= gap << bit;
          gaps[(int) (bit >>> 6) + 1] = gap >>> 1 >>> ~bit;
          bit += widths[row];
        }
      }
      return new Packed(offsets, widths, gaps, rows.weights());
    }

    /** The bits that hold any number up to this one. */
    static int bitsFor(int greatest) {
      return Integer.SIZE - Integer.numberOfLeadingZeros(greatest);
    }

    @Override
    public Adjacency rows() {
      int[] targets = new int[offsets[widths.length]];
      long bit = 0;
      for (int row = 0; row < widths.length; row++) {
        int width = widths[row];
        int mask = (int) ((1L << width) - 1);
        int target = 0;
        for (int arc = offsets[row], end = offsets[row + 1]; arc < end; arc++, bit += width) {
          int word = (int) (bit >>> 6);
          target += (int) ((gaps[word] >>> bit) | (gaps[word + 1] << 1 << ~bit)) & mask;
          targets[arc] = target;
        }
      }
      return new Adjacency(offsets, targets, weights);
    }
  }
}
