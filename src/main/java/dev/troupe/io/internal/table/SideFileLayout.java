package dev.troupe.io.internal.table;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * The layout of a list that goes with a graph. The graph's own names are the best evidence: they
 * show which columns hold vertices, and that a header is none.
 *
 * @param columns the column for each part of a row: its vertices, and then any label or community
 */
public record SideFileLayout(
    Delimiter delimiter, Header header, List<Integer> columns, Doubts doubts) {
  /** What each row of a side file holds. */
  public enum Kind {
    VERTEX(1, 1),
    PAIR(2, 2),
    VERTEX_AND_LABEL(1, 2),
    VERTEX_AND_COMMUNITY(1, 2);

    final int vertices;
    final int width;

    Kind(int vertices, int width) {
      this.vertices = vertices;
      this.width = width;
    }

    public int width() {
      return width;
    }
  }

  /**
   * What is asked of a side file.
   *
   * @param columns those that the user has named, or none
   * @param flag the flag that names them
   */
  public record Request(Kind kind, List<String> columns, String flag) {}

  /** Takes the comments at the top of the text, and only looks at the rows. */
  public static SideFileLayout detect(
      TextInput text, ReadOptionValues options, Request request, Predicate<String> isVertex)
      throws IOException {
    try {
      return new SideFileLayoutDetector(request, isVertex).detect(text, options);
    } catch (LayoutException e) {
      throw text.error(String.valueOf(e.getMessage()));
    }
  }
}
