package dev.troupe.io.internal.table.column;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.table.LayoutException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The first rows of a table below its header, and a profile of each column.
 *
 * @param headings one per column, or none
 * @param isWholeFile whether these are all the rows that the file has
 */
public record TableSample(
    List<String> headings,
    List<List<String>> rows,
    boolean isWholeFile,
    List<ColumnProfile> columns) {
  /** Of a wider table, only this many columns are profiled. */
  private static final int MOST_COLUMNS = 1000;

  public static TableSample of(
      List<String> headings, List<List<String>> rows, boolean isWholeFile) {
    int width = Math.max(headings.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    return new TableSample(
        headings,
        rows,
        isWholeFile,
        IntStream.range(0, Math.min(MOST_COLUMNS, Math.max(2, width)))
            .mapToObj(i -> new ColumnProfile(i, i < headings.size() ? headings.get(i) : "", rows))
            .toList());
  }

  public boolean hasHeader() {
    return !headings.isEmpty();
  }

  /** The profile of a column, even of one beyond the end of all sampled rows. */
  public ColumnProfile column(int index) {
    return index < columns.size()
        ? columns.get(index)
        : new ColumnProfile(index, index < headings.size() ? headings.get(index) : "", rows);
  }

  /** Whether this is the column of row names that pandas and R write without a heading. */
  public boolean isRowNames(ColumnProfile column) {
    return column.index() == 0
        && headings.size() > 2
        && (column.heading().isEmpty() || column.heading().startsWith("Unnamed: "));
  }

  /** The column that a flag names by its heading, or else by its number from 1. */
  public ColumnProfile named(String name, String flag) {
    int index = indexOf(headings, name);
    if (index >= 0 || name.matches("[1-9]\\d{0,3}")) {
      return column(index >= 0 ? index : Integer.parseInt(name) - 1);
    }
    throw new LayoutException(
        flag
            + " "
            + MessageText.quote(name)
            + " is no column; "
            + (hasHeader()
                ? "the header has "
                    + MessageText.list(headings.stream().map(MessageText::quote).toList(), 30)
                : "no header was found, so give a number from 1"));
  }

  /**
   * The index of the cell that equals this heading, exactly or else ignoring case. It is -1 if
   * there is none.
   */
  public static int indexOf(List<String> row, String heading) {
    String wanted = heading.strip();
    return row.contains(wanted)
        ? row.indexOf(wanted)
        : IntStream.range(0, row.size())
            .filter(i -> row.get(i).equalsIgnoreCase(wanted))
            .findFirst()
            .orElse(-1);
  }
}
