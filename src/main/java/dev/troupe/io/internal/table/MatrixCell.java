package dev.troupe.io.internal.table;

import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.text.NumberParser;
import java.util.List;
import java.util.Set;

/**
 * Classifies the cells of a matrix, which may hold true, false, x or a missing value as well as
 * numbers.
 */
public final class MatrixCell {
  /**
   * People put a dash or a star on the diagonal, and infinity where two vertices are not connected.
   */
  private static final Set<String> NO_VALUE =
      Set.of("-", "*", "inf", "Inf", "INF", "Infinity", "\u221e");

  private MatrixCell() {}

  /** Whether a cell says that there is no value. */
  public static boolean isEmpty(String cell) {
    return NO_VALUE.contains(cell) || CellKind.of(cell) == CellKind.MISSING;
  }

  public static boolean isTrue(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("x");
  }

  public static boolean isFalse(String cell) {
    return cell.equalsIgnoreCase("false");
  }

  static boolean isValid(String cell) {
    return CellKind.of(cell).isNumber() || isEmpty(cell) || isTrue(cell) || isFalse(cell);
  }

  /**
   * Whether a row consists of valid matrix cells, including words such as True or inf. Those words
   * must not be taken for headings.
   */
  static boolean isDataRowWithWords(List<String> row) {
    return row.size() > 2
        && !row.get(0).isEmpty()
        && row.stream().allMatch(MatrixCell::isValid)
        && row.stream().skip(1).anyMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
  }

  static boolean isNoEdge(String cell) {
    return cell.equals("0")
        || isEmpty(cell)
        || isFalse(cell)
        || (cell.charAt(0) == '0' && NumberParser.parse(cell.replace(',', '.')) == 0);
  }

  static boolean isYesOrNo(String cell) {
    return cell.equals("1") || isNoEdge(cell) || isTrue(cell);
  }
}
