package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.internal.build.EdgeBatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Looks among the cells of a matrix for totals, and for numbers that stand for no edge. */
final class MatrixDoubts {
  private static final Set<Double> MARKS = Set.of(-1.0, 999.0, 9999.0, 99_999.0, 999_999.0);

  private MatrixDoubts() {}

  /**
   * The warnings, without the file's name.
   *
   * @param cells those that are not zero, from the number of a row to that of a column
   * @param guessedTwoMode whether only their names set the rows apart from the columns
   */
  static List<String> of(List<EdgeBatch> cells, int rows, int columns, boolean guessedTwoMode) {
    Totals lastColumn = new Totals(rows, columns);
    Totals lastRow = new Totals(columns, rows);
    long offDiagonal = 0;
    boolean diagonal = false;
    double mark = 0;
    for (EdgeBatch batch : cells) {
      for (int i = 0; i < batch.size(); i++) {
        int row = batch.ends()[2 * i];
        int column = batch.ends()[2 * i + 1];
        double value = batch.weight(i);
        lastColumn.add(row, column, value);
        lastRow.add(column, row, value);
        offDiagonal += row == column ? 0 : 1;
        diagonal |= row == column;
        mark = (value < 0 || value > 998) && row != column && MARKS.contains(value) ? value : mark;
      }
    }
    List<String> doubts = new ArrayList<>();
    if (lastColumn.addUp() || lastRow.addUp()) {
      doubts.add(
          "its last %s is read as a vertex, but holds the totals of the others; delete it"
              .formatted(lastColumn.addUp() ? "column" : "row"));
    }
    if (mark != 0 && rows == columns && offDiagonal == rows * (rows - 1L)) {
      doubts.add(
          "a cell of %d is read as an edge, so every pair has one; if it means no edge, replace it with 0"
              .formatted((long) mark));
    }
    if (guessedTwoMode && rows == columns && rows > 2 && !diagonal) {
      doubts.add(
          "its rows and columns are read as two kinds of vertex, but it is square with an empty diagonal; give both sides the same names, or confirm it with --bipartite");
    }
    return doubts;
  }

  /**
   * For each row, its last cell and the sum of the others. With the indices swapped, for each
   * column.
   */
  private static final class Totals {
    private final double[] sums;
    private final double[] lastCells;
    private final int last;
    private boolean severalTerms;

    Totals(int lines, int cellsPerLine) {
      sums = new double[lines];
      lastCells = new double[lines];
      last = cellsPerLine - 1;
    }

    void add(int line, int cell, double value) {
      if (cell == last) {
        lastCells[line] = value;
      } else {
        severalTerms |= sums[line] != 0 && line < sums.length - 1;
        sums[line] += value;
      }
    }

    /** The corner of the totals is often empty, so the last line does not count. */
    boolean addUp() {
      return severalTerms
          && sums.length > 2
          && IntStream.range(0, sums.length - 1)
              .allMatch(
                  line -> Math.abs(sums[line] - lastCells[line]) <= 1e-3 * Math.abs(sums[line]));
    }
  }
}
