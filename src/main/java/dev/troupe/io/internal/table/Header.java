package dev.troupe.io.internal.table;

import java.util.List;

/**
 * What stands above a table's data.
 *
 * @param headings aligned with the cells of the rows; empty if there are none
 * @param titleRows the rows above the header
 * @param rowsAboveData those and the header itself, unless that is in a comment
 */
public record Header(List<String> headings, int titleRows, int rowsAboveData) {
  static final Header NONE = new Header(List.of(), 0, 0);

  static Header at(int row, List<String> headings) {
    return new Header(headings, row, row + 1);
  }

  Header withHeadings(List<String> others) {
    return new Header(others, titleRows, rowsAboveData);
  }

  List<List<String>> dataOf(List<List<String>> rows) {
    return rows.subList(rowsAboveData, rows.size());
  }
}
