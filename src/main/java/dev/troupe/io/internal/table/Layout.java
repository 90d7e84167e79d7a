package dev.troupe.io.internal.table;

import dev.troupe.io.internal.table.column.WeightSource;
import java.util.List;
import java.util.OptionalInt;

/** The detected layout of a table: an edge list, a matrix, an adjacency list, or no graph. */
public sealed interface Layout {
  /**
   * An edge per row. All columns count from 0.
   *
   * @param source the column of the sources
   * @param target the column of the targets; the same as the source if one cell holds both, as in
   *     Cytoscape's "a (pp) b"
   * @param directionColumn the column that says whether a row is directed
   * @param edgeLabelColumn the column that the user named for the edges' labels, if the table has
   *     it
   * @param labels how a message names each column
   * @param width the number of cells that a row should have; empty if that is not checked, as when
   *     the user asked for an edge list
   * @param convincing whether the headings or the data show that these columns hold edges
   */
  record EdgeTable(
      Header header,
      int source,
      int target,
      WeightSource weight,
      OptionalInt directionColumn,
      OptionalInt edgeLabelColumn,
      List<String> labels,
      OptionalInt width,
      boolean convincing)
      implements Layout {
    public String label(int column) {
      return column < labels.size() ? labels.get(column) : Integer.toString(column + 1);
    }
  }

  /**
   * An adjacency matrix, with a cell per pair of vertices.
   *
   * @param header its headings name the columns of cells, and do not include one for the row names
   */
  record Matrix(Header header, boolean hasRowNames, boolean decimalComma) implements Layout {}

  /** A vertex and its neighbours in each row. */
  record AdjacencyList(Header header) implements Layout {}

  /** A table that cannot be read as a graph. The reason also tells the user what to do. */
  record NoGraph(String reason) implements Layout {}
}
