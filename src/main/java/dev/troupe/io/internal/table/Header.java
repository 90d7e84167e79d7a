package dev.troupe.io.internal.table;

import java.util.List;

/**
 * The header of a table, and how many rows come before the data.
 *
 * @param headings one per cell of a row; empty if there are none
 * @param titleRows the number of rows above the header
 * @param rowsAboveData the title rows plus the header row, unless the header is in a comment
 */
public record Header(List<String> headings, int titleRows, int rowsAboveData) {
  static final Header NONE = new Header(List.of(), 0, 0);

  static Header at(int row, List<String> headings) {
    return new Header(headings, row, row + 1);
  }

  Header withHeadings(List<String> others) {
    return new Header(others, titleRows, rowsAboveData);
  }

  /** Returns this header moved down by {@code titles} further title rows. */
  Header below(int titles) {
    return new Header(headings, titleRows + titles, rowsAboveData + titles);
  }

  List<List<String>> dataOf(List<List<String>> rows) {
    return rows.subList(rowsAboveData, rows.size());
  }
}
