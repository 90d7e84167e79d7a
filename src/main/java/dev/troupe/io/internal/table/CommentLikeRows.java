package dev.troupe.io.internal.table;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.List;

/**
 * Decides whether the lines that begin with # or % are comments, or data rows with names such as
 * "#oak". Those are called marked names.
 */
public final class CommentLikeRows {
  private static final int SAMPLE_ROWS = 5000;

  private CommentLikeRows() {}

  /**
   * Whether such lines are data rows. They are if the second column has marked names too. They also
   * are if they make up at least half of a CSV table, have its width, and do not look like edges
   * that were commented out.
   */
  static boolean arePresent(RowScanner text, ReadOptionValues options) throws IOException {
    if (text.markedLines().isEmpty()) {
      return false;
    }
    text.allowMarkedNames(true);
    try {
      Delimiter delimiter = DelimiterChoice.choose(text, options);
      List<List<String>> rows = text.sample(delimiter, SAMPLE_ROWS);
      int width = HeaderFinder.usualWidth(rows);
      List<List<String>> marked =
          rows.stream().filter(row -> isMarked(row.get(0)) && row.size() == width).toList();
      if (marked.isEmpty() || width < 2) {
        return false;
      }
      ColumnProfile second = new ColumnProfile(1, "", rows);
      if (second.distinct().stream().anyMatch(CommentLikeRows::isMarked)) {
        return true;
      }
      return delimiter.isCsv()
          && marked.size() > 1
          && 2 * marked.size() >= rows.size()
          && marked.stream()
              .map(row -> row.get(0).substring(1))
              .noneMatch(name -> CellKind.of(name).isNumber() || second.distinct().contains(name));
    } finally {
      text.allowMarkedNames(false);
    }
  }

  /**
   * Whether a cell is a marked name: # or %, followed by a character that is not a blank, # or %.
   */
  public static boolean isMarked(String cell) {
    return cell.length() > 1
        && (cell.charAt(0) == '#' || cell.charAt(0) == '%')
        && " \t#%".indexOf(cell.charAt(1)) < 0;
  }
}
