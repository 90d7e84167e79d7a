package dev.troupe.io.internal.table.column;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.doubt.Doubts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Finds the column that says whether each row is directed: Gephi's Type, one headed Directed, or
 * one of arrows.
 */
public final class DirectionColumn {
  /** What a cell says of a directed edge, in any letter case. */
  public static final List<String> DIRECTED = List.of("directed", "->", "-->", "=>", "true", "1");

  public static final List<String> UNDIRECTED =
      List.of("undirected", "mutual", "--", "<->", "false", "0");

  private static final Pattern RESEMBLES_DIRECTION =
      Pattern.compile("(?i).*(dir[ei][cgk]|richt|orient).*|<-+|[du]|arcs?|mixed");

  private DirectionColumn() {}

  /**
   * Returns the column, if there is one. A column with unknown values causes a warning only if it
   * seems to be about direction.
   */
  public static OptionalInt find(
      TableSample sample, ColumnPair ends, boolean directionGiven, Doubts doubts) {
    for (ColumnProfile column : sample.columns()) {
      if (!directionGiven
          && Headings.normalize(column.heading()).matches("(is)?oneway")
          && column.distinct().stream().anyMatch(cell -> cell.matches("(?i)true|yes|y|t|-?1"))) {
        doubts.add(
            "column "
                + column.label()
                + " suggests that the rows are arcs; if each way of a street has its own row, give "
                + Setting.DIRECTED
                + ", and to ignore the column, "
                + Setting.UNDIRECTED);
      }
      boolean between =
          column.index() == ends.left().index() + 1 && column.index() == ends.right().index() - 1;
      if (ends.includes(column)
          || column.filled() == 0
          || !(between
              || Headings.isType(column.heading())
              || Headings.isDirected(column.heading()))) {
        continue;
      }
      Optional<String> unknown =
          column.cells().stream()
              .filter(
                  cell ->
                      !cell.isEmpty() && !isKnown(cell, column) && !cell.equals(column.heading()))
              .findFirst();
      if (column.cells().stream()
          .filter(cell -> !cell.isEmpty())
          .limit(1)
          .allMatch(cell -> isKnown(cell, column))) {
        return OptionalInt.of(column.index());
      }
      boolean fromGephi =
          column.heading().equals("Type")
              && sample.headings().containsAll(List.of("Source", "Target"));
      if (!directionGiven
          && (fromGephi
              || (column.distinct().size() <= 3
                  && column.distinct().stream()
                      .anyMatch(RESEMBLES_DIRECTION.asMatchPredicate())))) {
        doubts.add(
            ("column %s says %s, which is neither Directed nor Undirected; settle it with "
                    + Setting.DIRECTED
                    + " or "
                    + Setting.UNDIRECTED)
                .formatted(column.label(), MessageText.quote(unknown.orElse(""))));
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Whether a cell states a direction. True, false, 1 and 0 do so only under a heading such as
   * Directed.
   */
  private static boolean isKnown(String cell, ColumnProfile column) {
    String word = cell.toLowerCase(Locale.ROOT);
    return (DIRECTED.contains(word) || UNDIRECTED.contains(word))
        && (Headings.isDirected(column.heading()) || !word.matches("true|false|0|1"));
  }
}
