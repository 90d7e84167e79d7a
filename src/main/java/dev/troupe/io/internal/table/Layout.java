package dev.troupe.io.internal.table;

import dev.troupe.io.internal.table.column.WeightSource;
import java.util.List;
import java.util.OptionalInt;

/** What a table holds, and where. */
public sealed interface Layout {
  /**
   * An edge per row.
   *
   * @param source the column of the sources, counted from 0 as are the others
   * @param target the same as the source where one cell holds both, as in Cytoscape's "a (pp) b"
   * @param directionColumn the column that says whether a row is directed
   * @param labels how a message names each column
   * @param width the cells that a row should have, unless the user has vouched for the rows
   * @param convincing whether the headings or the data show that these columns hold edges
   */
  record EdgeTable(
      Header header,
      int source,
      int target,
      WeightSource weight,
      OptionalInt directionColumn,
      List<String> labels,
      OptionalInt width,
      boolean convincing)
      implements Layout {
    public String label(int column) {
      return column < labels.size() ? labels.get(column) : Integer.toString(column + 1);
    }
  }

  /**
   * A cell per pair of vertices.
   *
   * @param header whose headings name the columns of cells; it has none above the row names
   */
  record Matrix(Header header, boolean hasRowNames, boolean decimalComma) implements Layout {}

  /** A vertex and its neighbours in each row. */
  record AdjacencyList(Header header) implements Layout {}

  /** Nothing that can be read as a graph; the reason names a way out. */
  record NoGraph(String reason) implements Layout {}
}
