package dev.troupe.io.internal.table;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Where the names and the attributes are in a table of vertices.
 *
 * @param headings one for each column, none of which is empty
 * @param attributeColumns the columns that hold attributes
 */
public record VertexTableLayout(
    Delimiter delimiter,
    int rowsAboveData,
    List<String> headings,
    int nameColumn,
    List<Integer> attributeColumns,
    Doubts doubts) {

  private static final int SAMPLE_ROWS = 2000;
  private static final int MOST_TITLE_ROWS = 12;

  /**
   * Reads the comments at the top of the text, and looks at its first rows without consuming them.
   */
  public static VertexTableLayout detect(
      RowScanner text, ReadOptionValues options, Predicate<String> isVertex) throws IOException {
    text.allowMarkedNames(CommentLikeRows.arePresent(text, options));
    text.readComments();
    Delimiter delimiter = DelimiterChoice.choose(text, options);
    List<List<String>> rows = text.sample(delimiter, SAMPLE_ROWS);
    if (rows.stream().noneMatch(row -> row.size() > 1)) {
      throw text.error("a table of vertices needs a column of names and another of attributes");
    }

    Doubts doubts = new Doubts();
    int first = countTitleRows(rows, isVertex);
    TableSample below =
        TableSample.of(rows.get(first), rows.subList(first + 1, rows.size()), false);
    ColumnProfile names = chooseNameColumn(below, isVertex, doubts);
    boolean hasHeader = !isVertex.test(names.heading()) || Headings.isVertex(names.heading());
    if (!hasHeader) {
      doubts.add(
          "its first row names a vertex, so the attributes are called \"column 2\" and so on; add a header to name them");
    }

    List<String> headings = new ArrayList<>();
    List<Integer> attributeColumns = new ArrayList<>();
    for (ColumnProfile column : below.columns()) {
      String heading =
          hasHeader && !column.heading().isEmpty()
              ? column.heading()
              : "column " + (column.index() + 1);
      if (headings.contains(heading)) {
        throw text.error(
            "two columns are headed " + MessageText.quote(heading) + "; give each its own heading");
      }
      headings.add(heading);
      boolean isBlank = column.heading().isEmpty() && column.filled() == 0;
      if (column.index() != names.index() && !isBlank && !(hasHeader && below.isRowNames(column))) {
        attributeColumns.add(column.index());
      }
    }
    return new VertexTableLayout(
        delimiter, first + (hasHeader ? 1 : 0), headings, names.index(), attributeColumns, doubts);
  }

  /** A title names no vertex, and fills fewer cells than the row that follows the titles. */
  private static int countTitleRows(List<List<String>> rows, Predicate<String> isVertex) {
    int width = Math.max(2, HeaderFinder.usualWidth(rows));
    int titles = 0;
    while (titles < Math.min(MOST_TITLE_ROWS, rows.size() - 1)
        && rows.get(titles).stream().filter(cell -> !cell.isEmpty()).count()
            < width - (rows.get(titles).get(0).isEmpty() ? 1 : 0)
        && rows.get(titles).stream().noneMatch(isVertex)) {
      titles++;
    }
    return titles;
  }

  /**
   * The names are in the column that names the most vertices. Numbers such as ages do so by chance,
   * so a heading such as "id" counts double, and so does a column without repeats.
   */
  private static ColumnProfile chooseNameColumn(
      TableSample sample, Predicate<String> isVertex, Doubts doubts) {
    Map<ColumnProfile, Long> scores = new LinkedHashMap<>();
    for (ColumnProfile column : sample.columns()) {
      long named =
          sample.rows().stream()
              .filter(row -> column.index() < row.size())
              .map(row -> row.get(column.index()))
              .distinct()
              .filter(isVertex)
              .count();
      scores.put(
          column,
          named * (Headings.isVertex(column.heading()) ? 2 : 1) * (column.neverRepeats() ? 2 : 1));
    }
    long best = Collections.max(scores.values());
    List<ColumnProfile> tied =
        scores.entrySet().stream()
            .filter(entry -> entry.getValue() == best)
            .map(Map.Entry::getKey)
            .toList();
    ColumnProfile chosen = tied.get(0);
    tied.stream()
        .filter(other -> best > 0 && !other.cells().equals(chosen.cells()))
        .findFirst()
        .ifPresent(
            other ->
                doubts.add(
                    "the names are taken from column %s, but column %s could hold them too; head the right one \"id\""
                        .formatted(chosen.label(), other.label())));
    return chosen;
  }
}
