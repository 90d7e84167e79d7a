package dev.troupe.io.internal.format.adjacency;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.internal.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Warns of matrix cells that were probably not meant as edges: a row or column of totals, or a
 * value such as -1 or 999 that stands for no edge. It also warns if a matrix that was read as
 * bipartite looks like an ordinary one.
 */
final class MatrixDoubts {
  private static final Set<Double> NO_EDGE_VALUES =
      Set.of(-1.0, 999.0, 9999.0, 99_999.0, 999_999.0);

  private MatrixDoubts() {}

  /**
   * Returns the warnings, without the file's name.
   *
   * @param cells the non-zero cells, each as an edge from its row number to its column number
   * @param guessedTwoMode whether the matrix is read as bipartite without the user having asked for
   *     that
   */
  static List<String> of(List<EdgeBatch> cells, int rows, int columns, boolean guessedTwoMode) {
    Totals lastColumn = new Totals(rows, columns);
    Totals lastRow = new Totals(columns, rows);
    long offDiagonal = 0;
    boolean diagonal = false;
    double noEdgeValue = 0;
    for (EdgeBatch batch : cells) {
      for (int i = 0; i < batch.size(); i++) {
        int row = batch.ends()[2 * i];
        int column = batch.ends()[2 * i + 1];
        double value = batch.weight(i);
        lastColumn.add(row, column, value);
        lastRow.add(column, row, value);
        offDiagonal += row == column ? 0 : 1;
        diagonal |= row == column;
        noEdgeValue =
            (value < 0 || value > 998) && row != column && NO_EDGE_VALUES.contains(value)
                ? value
                : noEdgeValue;
      }
    }
    List<String> doubts = new ArrayList<>();
    if (lastColumn.addUp() || lastRow.addUp()) {
      doubts.add(
          "its last %s is read as a vertex, but holds the totals of the others; delete it"
              .formatted(lastColumn.addUp() ? "column" : "row"));
    }
    if (noEdgeValue != 0 && rows == columns && offDiagonal == rows * (rows - 1L)) {
      doubts.add(
          "a cell of %d is read as an edge, so every pair has one; if it means no edge, replace it with 0"
              .formatted((long) noEdgeValue));
    }
    if (guessedTwoMode && rows == columns && rows > 2 && !diagonal) {
      doubts.add(
          "its rows and columns are read as two kinds of vertex, but it is square with an empty diagonal; give both sides the same names, or confirm it with "
              + Setting.BIPARTITE);
    }
    return doubts;
  }

  /**
   * Checks whether the last cell of each row is the sum of the others. With the indices swapped, it
   * checks the columns.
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

    /**
     * Whether the last cells are totals. The last line is not checked, because the corner where row
     * and column totals meet is often empty.
     */
    boolean addUp() {
      return severalTerms
          && sums.length > 2
          && IntStream.range(0, sums.length - 1)
              .allMatch(
                  line -> Math.abs(sums[line] - lastCells[line]) <= 1e-3 * Math.abs(sums[line]));
    }
  }
}
