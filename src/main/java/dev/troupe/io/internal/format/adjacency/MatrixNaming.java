package dev.troupe.io.internal.format.adjacency;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.table.BipartiteNames;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.text.RowScanner;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides whether the rows and the columns of a matrix stand for the same vertices. */
record MatrixNaming(RowScanner text, Diagnostics diagnostics) {
  /**
   * The vertex name of each row and each column. {@code twoMode} means that the matrix is
   * bipartite: no vertex has both a row and a column.
   */
  record Sides(List<String> rows, List<String> columns, boolean twoMode) {}

  /**
   * Gives each row and column a vertex name. {@code rowNames} or {@code headings} is empty if the
   * matrix has no names on that side.
   */
  Sides resolve(
      List<String> rowNames,
      int rowCount,
      List<String> headings,
      int columnCount,
      boolean bipartite) {
    requireDistinct(rowNames, "row");
    requireDistinct(headings, "column");
    boolean unnamedColumns =
        headings.isEmpty()
            || (Headings.arePlaceholders(headings)
                && headings.get(0).matches("(?i)(v|x|col(umn)?)[ _]?[01]|0"));
    List<String> rows = rowNames.isEmpty() ? numbers(rowCount) : rowNames;
    List<String> columns = headings.isEmpty() ? numbers(columnCount) : headings;
    if (bipartite) {
      return twoMode(rows, columns, true);
    } else if (Set.copyOf(rowNames).equals(Set.copyOf(columns))) {
      return new Sides(rows, columns, false);
    } else if (rowCount == columnCount && (unnamedColumns || rowNames.isEmpty())) {
      List<String> names = unnamedColumns ? rows : columns;
      return new Sides(names, names, false);
    } else if (rowNames.isEmpty() || (unnamedColumns && !Set.copyOf(columns).containsAll(rows))) {
      doubtTwoMode(rowCount, columnCount);
      return twoMode(rows, columns, false);
    }
    return named(rows, columns);
  }

  private Sides named(List<String> rows, List<String> columns) {
    if (rows.size() == columns.size()) {
      // R changes blanks in a heading to points, and puts an X before a number.
      List<Integer> differing =
          IntStream.range(0, rows.size())
              .filter(i -> !resemble(rows.get(i), columns.get(i)))
              .boxed()
              .toList();
      if (differing.isEmpty()
          || (2 * differing.size() < rows.size()
              && differing.stream().noneMatch(i -> columns.contains(rows.get(i))))) {
        differing.stream()
            .findFirst()
            .ifPresent(
                i ->
                    warn(
                        ("the row %s and the column %s are read as one vertex; give them the same name, or add "
                                + Setting.BIPARTITE)
                            .formatted(
                                MessageText.quote(rows.get(i)),
                                MessageText.quote(columns.get(i)))));
        return new Sides(rows, rows, false);
      }
    }
    if (Collections.disjoint(Set.copyOf(rows), columns)) {
      if (rows.size() == columns.size()
          && (rows.equals(numbers(rows.size()))
              || rows.equals(numbers(rows.size() + 1).subList(1, rows.size() + 1)))) {
        warn(
            "its rows are only numbered, so they are read as the vertices that head its columns; name the rows, or add "
                + Setting.BIPARTITE);
        return new Sides(columns, columns, false);
      }
      return twoMode(rows, columns, false);
    }
    if (Stream.concat(rows.stream(), columns.stream())
        .allMatch(name -> CellKind.of(name) == CellKind.INTEGER)) {
      doubtTwoMode(rows.size(), columns.size());
      return twoMode(rows, columns, false);
    }
    warn(
        ("its %s and %s share only some names, and those are read as the same vertices; give every vertex a row and a column, or add "
                + Setting.BIPARTITE)
            .formatted(
                MessageText.count(rows.size(), "row"),
                MessageText.count(columns.size(), "column")));
    return new Sides(rows, columns, false);
  }

  private Sides twoMode(List<String> rows, List<String> columns, boolean asked) {
    Set<String> rowSet = Set.copyOf(rows);
    if (!asked && Collections.disjoint(rowSet, columns)) {
      return new Sides(rows, columns, true);
    }
    List<String> prefixed = columns.stream().map(name -> BipartiteNames.PREFIX + name).toList();
    Optional<String> clash = prefixed.stream().filter(rowSet::contains).findFirst();
    if (clash.isPresent()) {
      throw text.error(BipartiteNames.clash(clash.get()));
    }
    diagnostics.note(BipartiteNames.NOTE);
    return new Sides(rows, prefixed, true);
  }

  private void doubtTwoMode(int rows, int columns) {
    warn(
        ("its %s and %s are read as two kinds of vertex; confirm it with "
                + Setting.BIPARTITE
                + ", or else check that the file is whole")
            .formatted(MessageText.count(rows, "row"), MessageText.count(columns, "column")));
  }

  private void requireDistinct(List<String> names, String side) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name.isEmpty() || !seen.add(name)) {
        throw text.error(
            name.isEmpty()
                ? "a " + side + " of the matrix has no name"
                : "two "
                    + side
                    + "s of the matrix are named "
                    + MessageText.quote(name)
                    + "; rename one");
      }
    }
  }

  private void warn(String doubt) {
    diagnostics.warn(text.name() + ": " + doubt);
  }

  private static boolean resemble(String row, String column) {
    String name = row.replaceAll("[^\\p{L}\\p{N}]", "");
    String heading = column.replaceAll("[^\\p{L}\\p{N}]", "");
    return heading.equals(name) || heading.equals("X" + name);
  }

  private static List<String> numbers(int count) {
    return IntStream.range(0, count).mapToObj(Integer::toString).toList();
  }
}
