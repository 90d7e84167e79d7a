package dev.troupe.io.internal.table;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * The layout of a file that accompanies a graph, such as a list of vertices or labels. It is
 * detected mainly from the graph's vertex names: they show which columns hold vertices, and whether
 * the first row is data or a header.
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
   * What the caller expects of a side file.
   *
   * @param columns the columns that the user has named, or none
   * @param flag the command-line flag with which the user can name them
   */
  public record Request(Kind kind, List<String> columns, String flag) {}

  /** Detects the layout. It consumes the comments at the top of the text, but none of the rows. */
  public static SideFileLayout detect(
      RowScanner text, ReadOptionValues options, Request request, Predicate<String> isVertex)
      throws IOException {
    try {
      return new SideFileLayoutDetector(request, isVertex).detect(text, options);
    } catch (LayoutException e) {
      throw text.error(String.valueOf(e.getMessage()));
    }
  }
}
