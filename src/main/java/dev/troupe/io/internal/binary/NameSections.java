package dev.troupe.io.internal.binary;

import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.graph.internal.names.VertexNames;
import java.io.IOException;
import java.util.stream.IntStream;

/** Reads and writes the vertex names in a {@link PagedFile}. They take sections 100 to 103. */
public final class NameSections {
  private static final int FORM = 100;
  private static final int VALUES = 101;
  private static final int OFFSETS = 102;
  private static final int TEXT = 103;

  private static final int CONSECUTIVE = 0;
  private static final int INTEGERS = 1;
  private static final int NUMERIC_TEXT = 2;
  private static final int OTHER_TEXT = 3;

  private NameSections() {}

  public static void write(VertexNames names, PagedWriter out) throws IOException {
    if (names instanceof VertexNames.Consecutive range) {
      out.section(FORM).put(new int[] {CONSECUTIVE, range.first()});
    } else if (names instanceof VertexNames.Integers integers) {
      out.section(FORM).put(new int[] {INTEGERS, 0});
      out.section(VALUES).put(integers.values());
    } else if (names instanceof VertexNames.Text text) {
      out.section(FORM).put(new int[] {text.numeric() ? NUMERIC_TEXT : OTHER_TEXT, 0});
      out.section(OFFSETS).putAsLongs(text.offsets());
      out.section(TEXT).put(text.bytes());
    }
  }

  public static VertexNames read(PagedFile file, int vertices) throws IOException {
    int[] form = file.ints(FORM, 0, 2);
    if (form[0] == CONSECUTIVE) {
      file.require(form[1] >= 0 && form[1] - 1L + vertices <= Integer.MAX_VALUE, "wrong names");
      return new VertexNames.Consecutive(form[1], vertices);
    }
    if (form[0] == INTEGERS) {
      int[] values = file.ints(VALUES, 0, vertices);
      file.require(
          IntStream.range(0, vertices).allMatch(v -> values[v] > (v == 0 ? -1 : values[v - 1])),
          "wrong names");
      return new VertexNames.Integers(values);
    }
    int[] offsets = toRelativeOffsets(file, file.longs(OFFSETS, 0, vertices + 1));
    file.require(
        IntStream.range(0, vertices).allMatch(v -> offsets[v] < offsets[v + 1]), "an empty name");
    return new VertexNames.Text(
        file.bytes(TEXT, 0, offsets[vertices]), offsets, form[0] == NUMERIC_TEXT);
  }

  /**
   * Converts 64-bit offsets to {@code int} offsets relative to the first. The file is rejected as
   * damaged if they decrease or span too much.
   */
  public static int[] toRelativeOffsets(PagedFile file, long[] wide) {
    int[] offsets = new int[wide.length];
    boolean ascending = wide[0] >= 0;
    for (int i = 1; i < wide.length; i++) {
      ascending &= wide[i - 1] <= wide[i];
      offsets[i] = (int) (wide[i] - wide[0]);
    }
    file.require(ascending && wide[wide.length - 1] - wide[0] <= GraphLimits.ARCS, "wrong offsets");
    return offsets;
  }
}
