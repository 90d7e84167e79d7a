package dev.troupe.io.internal.table;

import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a table's header, which may be below title rows or in one of the comments above the data.
 *
 * <p>A row is a header if its cells differ from those below in kind (text above numbers) or in form
 * (see {@link #form}). It also is if it has a pair of headings, such as from and to, that do not
 * occur again as names.
 */
public final class HeaderFinder {
  static final int MOST_TITLE_ROWS = 12;
  private static final int MOST_COLUMNS_COMPARED = 60;

  /**
   * With fewer rows than this, a cell too often differs in form from those below by mere chance.
   */
  private static final int ROWS_FOR_A_FORM = 4;

  private static final int LONG_TABLE = 20;

  private final List<List<String>> rows;
  private final Delimiter delimiter;
  private final Doubts doubts;

  HeaderFinder(List<List<String>> rows, Delimiter delimiter, Doubts doubts) {
    this.rows = rows;
    this.delimiter = delimiter;
    this.doubts = doubts;
  }

  /**
   * Finds the header.
   *
   * @param asked whether the user says that there is one
   * @param named the headings that the user's flags name
   * @param comments the comment lines above the rows
   */
  Header find(Optional<Boolean> asked, List<String> named, List<String> comments) {
    if (!asked.orElse(true)) {
      return Header.NONE;
    }
    int candidates = Math.min(rows.size(), MOST_TITLE_ROWS + 1);
    OptionalInt found =
        IntStream.range(0, candidates).filter(i -> holdsAny(rows.get(i), named)).findFirst();
    if (found.isEmpty()) {
      found =
          IntStream.range(0, candidates)
              .filter(i -> rowsAboveAreTitles(i) && isHeader(i))
              .findFirst();
    }
    if (found.isPresent()) {
      return Header.at(found.getAsInt(), rows.get(found.getAsInt()));
    }
    Optional<Header> commented = inComments(comments, named);
    if (commented.isPresent() || asked.isEmpty() || rows.isEmpty()) {
      return commented.orElse(Header.NONE);
    }
    int row =
        rows.size() > 1
                && rows.get(0).size() == 1
                && !hasNumber(rows.get(0))
                && !hasNumber(rows.get(1))
            ? 1
            : 0;
    return Header.at(row, rows.get(row));
  }

  /** The most common number of cells. */
  static int usualWidth(List<List<String>> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** The strongest evidence that any two cells of the row head a source and a target column. */
  public static Headings.Pairing bestPairing(List<String> row) {
    List<String> cells =
        row.stream()
            .limit(MOST_COLUMNS_COMPARED)
            .filter(cell -> CellKind.of(cell) == CellKind.TEXT)
            .toList();
    Headings.Pairing best = Headings.Pairing.NONE;
    for (int i = 0; i < cells.size() && best != Headings.Pairing.STANDARD; i++) {
      for (int j = 0; j < cells.size(); j++) {
        Headings.Pairing pairing =
            i == j ? Headings.Pairing.NONE : Headings.pairing(cells.get(i), cells.get(j));
        best = pairing.isAtLeast(best) ? pairing : best;
      }
    }
    return best;
  }

  /**
   * Whether the rows above index {@code header} can be titles: they do not look like data, and
   * their first cells do not occur below.
   */
  private boolean rowsAboveAreTitles(int header) {
    if (header == 0) {
      return true;
    }
    List<List<String>> below = rows.subList(header + 1, rows.size());
    for (List<String> row : rows.subList(0, header)) {
      boolean edge =
          row.size() > 1
              && CellKind.of(row.get(0)).isNumber()
              && CellKind.of(row.get(1)).isNumber();
      boolean sameWidth = row.size() > 1 && row.size() == rows.get(header).size();
      if (edge
          || (sameWidth && !isAboveNumbers(header))
          || (row.size() > 1 && recurs(row.get(0), rows.get(header), below))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row has standard headings, and text above a column of numbers. */
  private boolean isAboveNumbers(int at) {
    List<String> row = rows.get(at);
    List<List<String>> below = rows.subList(at + 1, rows.size());
    return bestPairing(row) == Headings.Pairing.STANDARD
        && IntStream.range(0, Math.min(row.size(), MOST_COLUMNS_COMPARED))
            .anyMatch(
                i ->
                    CellKind.of(row.get(i)) == CellKind.TEXT
                        && holdsNoText(new ColumnProfile(i, "", below)));
  }

  /**
   * Whether the next row is a header with standard headings and this row has none. This row is then
   * a title, even if it looks like a header.
   */
  private boolean isAboveStandardHeader(int at) {
    return at + 1 < Math.min(rows.size(), MOST_TITLE_ROWS)
        && bestPairing(rows.get(at + 1)) == Headings.Pairing.STANDARD
        && bestPairing(rows.get(at)) != Headings.Pairing.STANDARD
        && rowsAboveAreTitles(at + 1)
        && isHeader(at + 1);
  }

  private boolean isHeader(int at) {
    List<String> row = rows.get(at);
    // Files that were concatenated repeat the header among their rows.
    List<List<String>> below =
        rows.stream().skip(at + 1L).filter(other -> !other.equals(row)).toList();
    if (row.size() < 2 || MatrixCell.isDataRowWithWords(row) || isAboveStandardHeader(at)) {
      return false;
    } else if (hasSourceAndTargetHeadings(row)
        || (row.get(0).isEmpty()
            && row.size() > 2
            && below.stream().anyMatch(other -> !other.get(0).isEmpty()))) {
      return true;
    } else if (below.isEmpty()) {
      return bestPairing(row) == Headings.Pairing.STANDARD;
    }
    boolean numbers = row.stream().allMatch(cell -> CellKind.of(cell).isNumber());
    if (numbers && !(row.get(0).equals("0") && Headings.arePlaceholders(row))) {
      return false;
    }

    List<ColumnProfile> columns =
        IntStream.range(0, Math.min(row.size(), MOST_COLUMNS_COMPARED))
            .mapToObj(i -> new ColumnProfile(i, row.get(i), below))
            .toList();
    if (numbers) {
      // pandas heads unnamed columns with 0, 1 and so on.
      return columns.stream()
              .filter(
                  column -> column.filled() > 0 && column.count(CellKind.TEXT) == column.filled())
              .count()
          >= 2;
    }
    List<String> recurring =
        columns.stream()
            .map(ColumnProfile::heading)
            .filter(cell -> CellKind.of(cell) == CellKind.TEXT && recurs(cell, row, below))
            .toList();
    return differsInKind(row, columns, recurring)
        || (recurring.isEmpty()
            && (isPairedUnlikeNames(row, columns)
                || differsInForm(columns)
                || (at == 0 && isOnlyIsolatedRow(row, columns, below))));
  }

  /**
   * Whether the row has both a word such as source and one such as target. Those are headings even
   * if they also occur below.
   */
  private static boolean hasSourceAndTargetHeadings(List<String> row) {
    return row.stream().limit(MOST_COLUMNS_COMPARED).anyMatch(Headings::isSource)
        && row.stream().limit(MOST_COLUMNS_COMPARED).anyMatch(Headings::isTarget);
  }

  /**
   * Whether the row has text above columns of numbers or dates. A number above numbers suggests
   * data, so such a row needs more evidence.
   */
  private boolean differsInKind(
      List<String> row, List<ColumnProfile> columns, List<String> recurring) {
    List<ColumnProfile> textAboveNumbers =
        columns.stream()
            .filter(
                column ->
                    CellKind.of(column.heading()) == CellKind.TEXT
                        && holdsNoText(column)
                        && !recurring.contains(column.heading()))
            .toList();
    if (textAboveNumbers.isEmpty()) {
      return false;
    }
    boolean firstTwo = textAboveNumbers.size() > 1 && textAboveNumbers.get(1).index() == 1;
    if (hasNumberAboveNumbers(columns)
        && !firstTwo
        && textAboveNumbers.size() < 3
        && !bestPairing(row).isAtLeast(Headings.Pairing.PAIRED)) {
      return false;
    }
    if (!recurring.isEmpty()
        && textAboveNumbers.size() == 1
        && !Headings.isQuantity(textAboveNumbers.get(0).heading())) {
      if (textAboveNumbers.get(0).index() < 2) {
        return false;
      }
      doubts.add(
          "the first row is taken as a header, though "
              + MessageText.quote(recurring.get(0))
              + " recurs below; settle it with "
              + Setting.HEADER
              + " or "
              + Setting.NO_HEADER);
    }
    return true;
  }

  private static boolean holdsNoText(ColumnProfile column) {
    return column.filled() > 0 && 20 * column.count(CellKind.TEXT) < column.filled();
  }

  /**
   * Whether the row has paired headings, such as Character1 and Character2, and the names below do
   * not follow the same pattern.
   */
  private boolean isPairedUnlikeNames(List<String> row, List<ColumnProfile> columns) {
    Headings.Pairing pairing = bestPairing(row);
    if (!pairing.isAtLeast(Headings.Pairing.PAIRED)
        || columns.stream().anyMatch(HeaderFinder::headingResemblesCells)) {
      return false;
    }
    // The genes BRCA1 and BRCA2 also look like paired headings. A weight beside them, or a name
    // such as TP53 below them, shows that the row is an edge.
    boolean numberedInPlainText = !delimiter.isCsv() && form(row.get(0)).contains("digit");
    return pairing == Headings.Pairing.STANDARD
        || !(numberedInPlainText
            || hasNumberAboveNumbers(columns)
            || isNumberedLikeItsCells(columns));
  }

  private static boolean hasNumberAboveNumbers(List<ColumnProfile> columns) {
    return columns.stream()
        .anyMatch(column -> CellKind.of(column.heading()).isNumber() && column.kind().isNumber());
  }

  private static boolean isNumberedLikeItsCells(List<ColumnProfile> columns) {
    Set<String> forms =
        columns.stream()
            .flatMap(column -> column.distinct().stream())
            .map(HeaderFinder::form)
            .collect(Collectors.toSet());
    return columns.stream()
        .limit(2)
        .map(column -> form(column.heading()))
        .allMatch(form -> form.contains("digit") && forms.contains(form));
  }

  /**
   * Whether the heading follows the same pattern as most cells below it: they have the same {@link
   * #stem}, as v1 and v7 do, or as single letters do.
   */
  public static boolean headingResemblesCells(ColumnProfile column) {
    String stem = stem(column.heading());
    return column.kind() == CellKind.TEXT
        && column.distinct().stream().filter(cell -> stem(cell).equals(stem)).count() * 2
            > column.distinct().size();
  }

  /** The cell without its last letter, or with # for the number at its end. */
  private static String stem(String cell) {
    int end = cell.length() - 1;
    while (end > 0 && Character.isDigit(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(0, Math.max(0, end))
        + (end >= 0 && Character.isDigit(cell.charAt(cell.length() - 1)) ? "#" : "");
  }

  /**
   * Whether this is the only row of a long CSV table in which no name occurs again. Such a row is
   * far more likely a header than the only isolated edge. That is still a guess, so it adds a
   * warning.
   */
  private boolean isOnlyIsolatedRow(
      List<String> row, List<ColumnProfile> columns, List<List<String>> below) {
    if (!delimiter.isCsv()
        || below.size() < LONG_TABLE
        || columns.stream()
            .anyMatch(
                column ->
                    CellKind.of(column.heading()) != CellKind.TEXT
                        || headingResemblesCells(column))) {
      return false;
    }
    Map<String, Long> counts =
        below.stream()
            .flatMap(other -> other.stream().limit(2))
            .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
    if (below.stream()
        .anyMatch(
            other ->
                other.stream().limit(2).allMatch(cell -> counts.getOrDefault(cell, 0L) == 1))) {
      return false;
    }
    doubts.add(
        "the first row, "
            + MessageText.quote(String.join(" ", row))
            + ", is taken as a header, because its cells never recur; settle it with "
            + Setting.HEADER
            + " or "
            + Setting.NO_HEADER);
    return true;
  }

  /**
   * Whether at least two headings differ from the cells below them, by having a {@link #form} that
   * none of those has or by standing above a column of a few categories.
   */
  private static boolean differsInForm(List<ColumnProfile> columns) {
    if (columns.stream().anyMatch(column -> CellKind.of(column.heading()) != CellKind.TEXT)) {
      return false;
    }
    long unlike =
        columns.stream()
            .filter(column -> column.filled() >= ROWS_FOR_A_FORM)
            .filter(
                column -> {
                  Set<String> forms =
                      column.distinct().stream()
                          .map(HeaderFinder::form)
                          .collect(Collectors.toSet());
                  boolean category =
                      column.index() >= 2
                          && column.distinct().size() * ROWS_FOR_A_FORM <= column.filled();
                  // A space or a digit alone does not make a heading: New York may stand above
                  // Boston.
                  return category
                      || (!forms.contains(form(column.heading()))
                          && !forms.contains(form(column.heading().replaceAll("[ \\d]", "")))
                          && forms.size() * ROWS_FOR_A_FORM <= column.filled());
                })
            .count();
    return unlike >= 2;
  }

  /**
   * Describes a cell by whether it begins with a capital and has lower-case letters, digits, spaces
   * or an at sign. For example, "Gate 7" gives "capital lower digit space ".
   */
  public static String form(String cell) {
    return (cell.isEmpty() || !Character.isUpperCase(cell.charAt(0)) ? "" : "capital ")
        + (cell.chars().anyMatch(Character::isLowerCase) ? "lower " : "")
        + (cell.chars().anyMatch(Character::isDigit) ? "digit " : "")
        + (cell.contains(" ") ? "space " : "")
        + (cell.contains("@") ? "at" : "");
  }

  /** Whether a cell occurs below, other than in a repeat of the whole row. */
  private static boolean recurs(String cell, List<String> row, List<List<String>> below) {
    return !cell.isEmpty()
        && below.stream().anyMatch(other -> other.contains(cell) && !other.equals(row));
  }

  /**
   * Looks for a header in the comments, and takes the last one that has a heading for each column.
   */
  Optional<Header> inComments(List<String> comments, List<String> named) {
    int width = usualWidth(rows);
    for (int i = comments.size() - 1; i >= 0; i--) {
      String line = comments.get(i).replaceFirst("^[#%]+ *", "");
      List<String> cells =
          Stream.of(
                  line.split(
                      delimiter.isCsv() ? Pattern.quote(String.valueOf(delimiter.mark())) : "\\s+",
                      -1))
              .map(cell -> cell.strip().replaceAll("^\"|\"$", ""))
              .toList();
      boolean fits =
          cells.size() == width || (delimiter.isCsv() && cells.size() > width && width > 1);
      boolean last = i == comments.size() - 1;
      if (fits && !hasNumber(cells) && (holdsAny(cells, named) || hasHeadings(cells, last))) {
        return Optional.of(new Header(cells, 0, 0));
      }
    }
    return Optional.empty();
  }

  /** Whether a comment's cells are headings, and not prose or an edge that was commented out. */
  private boolean hasHeadings(List<String> cells, boolean last) {
    boolean headed =
        bestPairing(cells).isAtLeast(Headings.Pairing.PAIRED)
            || (last && delimiter.isCsv() && cells.size() > 2);
    return headed && cells.stream().noneMatch(cell -> recurs(cell, List.of(), rows));
  }

  private static boolean holdsAny(List<String> row, List<String> headings) {
    return headings.stream().anyMatch(heading -> TableSample.indexOf(row, heading) >= 0);
  }

  private static boolean hasNumber(List<String> row) {
    return row.stream().anyMatch(cell -> CellKind.of(cell).isNumber());
  }
}
