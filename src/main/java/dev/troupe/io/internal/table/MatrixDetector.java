package dev.troupe.io.internal.table;

import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.WeightChoice;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides whether a table is a matrix, and whether its rows and its columns have names. */
public final class MatrixDetector {
  /** A table of numbers with fewer columns than this is read as an edge list. */
  private static final int MIN_UNNAMED_WIDTH = 4;

  /** A square table of numbers with at least this many columns is too wide to be an edge list. */
  private static final int CLEARLY_WIDE = 8;

  private static final double SPARSE = 0.3;
  private static final double MOSTLY = 0.98;

  private final boolean wholeFileSampled;
  private final Delimiter delimiter;
  private final Header header;
  private final List<String> rowNames;
  private final List<List<String>> cells;
  private final int width;

  /**
   * Whether the table is rectangular enough for a matrix, and nearly all its cells are valid in
   * one.
   */
  private final boolean numeric;

  private MatrixDetector(
      List<List<String>> rows,
      boolean wholeFileSampled,
      Delimiter delimiter,
      Header found,
      boolean hasRowNames) {
    this.wholeFileSampled = wholeFileSampled;
    this.delimiter = delimiter;
    List<List<String>> data = found.dataOf(rows);
    rowNames = hasRowNames ? data.stream().map(row -> row.get(0)).toList() : List.of();
    cells = hasRowNames ? data.stream().map(row -> row.subList(1, row.size())).toList() : data;
    int widest = cells.stream().mapToInt(List::size).max().orElse(0);
    List<String> headings = found.headings();
    // R leaves out the corner above the row names.
    boolean corner =
        hasRowNames
            && !headings.isEmpty()
            && (headings.get(0).isEmpty() || headings.size() > widest);
    header = found.withHeadings(corner ? headings.subList(1, headings.size()) : headings);
    width = headings.isEmpty() ? widest : header.headings().size();
    // Only below a header may a row leave out its last cells.
    boolean rectangular =
        !headings.isEmpty()
            || cells.stream().filter(row -> row.size() == widest).count() >= 0.9 * cells.size();
    numeric =
        !cells.isEmpty()
            && rectangular
            && widest <= width
            && fractionOf(MatrixCell::isValid) >= MOSTLY;
  }

  /** The layout of a table that the user says is a matrix. */
  static Layout.Matrix assume(
      List<List<String>> rows,
      boolean wholeFileSampled,
      Delimiter delimiter,
      Header found,
      boolean headerAllowed) {
    return withSameNames(rows, wholeFileSampled, delimiter, found, headerAllowed)
        .or(() -> withOneSideNumbered(rows, wholeFileSampled, delimiter, found, headerAllowed))
        .orElseGet(
            () ->
                new MatrixDetector(
                    rows, wholeFileSampled, delimiter, found, seemsToHaveRowNames(rows, found)))
        .layout();
  }

  static Optional<Layout> recognise(
      List<List<String>> rows,
      boolean wholeFileSampled,
      Delimiter delimiter,
      Header found,
      boolean headerAllowed,
      Doubts doubts) {
    if (cannotBeMatrix(rows)) {
      return Optional.empty();
    }
    doubtTextCells(rows, found, doubts);
    Optional<MatrixDetector> square =
        withSameNames(rows, wholeFileSampled, delimiter, found, headerAllowed);
    if (square.isPresent()) {
      return Optional.of(square.get().layout());
    }
    MatrixDetector shape =
        withOneSideNumbered(rows, wholeFileSampled, delimiter, found, headerAllowed)
            .orElseGet(
                () ->
                    new MatrixDetector(
                        rows,
                        wholeFileSampled,
                        delimiter,
                        found,
                        seemsToHaveRowNames(rows, found)));
    return shape.numeric && shape.isMatrix(found, doubts)
        ? Optional.of(shape.layout())
        : Optional.empty();
  }

  /**
   * Warns if the table is headed like a matrix but most rows hold text or lack a name. Otherwise a
   * column of remarks would silently turn a matrix into an edge list.
   */
  private static void doubtTextCells(List<List<String>> rows, Header found, Doubts doubts) {
    List<List<String>> data = found.dataOf(rows);
    Set<String> headings = Set.copyOf(found.headings());
    if (data.size() > 2
        && data.stream().allMatch(row -> headings.contains(row.get(0)))
        && data.stream()
                .filter(
                    row ->
                        row.get(0).isEmpty() || !row.stream().skip(1).allMatch(MatrixCell::isValid))
                .count()
            > data.size() / 2) {
      doubts.add(
          "its header looks like that of a matrix, but its rows hold text or lack names; correct them, or confirm an edge per row with "
              + Setting.FORMAT.with(GraphFormat.EDGELIST));
    }
  }

  /** A quick look at the first rows, which rules out most edge lists. */
  private static boolean cannotBeMatrix(List<List<String>> rows) {
    List<List<String>> top = rows.subList(0, Math.min(rows.size(), 50));
    boolean narrow = top.stream().allMatch(row -> row.size() < 3);
    boolean bareTriples =
        top.size() == 50
            && top.stream().allMatch(row -> row.size() == 3 && CellKind.of(row.get(0)).isNumber());
    return narrow
        || bareTriples
        || top.stream()
                .filter(
                    row ->
                        row.size() > 1
                            && CellKind.of(row.get(1)) == CellKind.TEXT
                            && !MatrixCell.isValid(row.get(1)))
                .count()
            > 20;
  }

  /** A matrix whose first row and first column hold the same names, even if those are numbers. */
  private static Optional<MatrixDetector> withSameNames(
      List<List<String>> rows,
      boolean wholeFileSampled,
      Delimiter delimiter,
      Header found,
      boolean headerAllowed) {
    if (!headerAllowed || rows.size() < 2 || MatrixCell.isDataRowWithWords(rows.get(0))) {
      return Optional.empty();
    }
    Header header =
        found.headings().isEmpty()
            ? Header.at(found.titleRows(), rows.get(found.titleRows()))
            : found;
    if (header.headings().size() < MIN_UNNAMED_WIDTH
        && header.headings().stream().allMatch(cell -> CellKind.of(cell).isNumber())) {
      return Optional.empty();
    }
    Set<String> headings =
        header.headings().stream().map(Headings::normalize).collect(Collectors.toSet());
    List<String> firstCells = header.dataOf(rows).stream().map(row -> row.get(0)).toList();
    long shared =
        firstCells.stream()
            .map(Headings::normalize)
            .distinct()
            .filter(
                name ->
                    !name.isEmpty() && (headings.contains(name) || headings.contains("x" + name)))
            .count();
    if (shared < Math.min(2, firstCells.size()) || 2 * shared <= firstCells.size()) {
      return Optional.empty();
    }
    MatrixDetector shape = new MatrixDetector(rows, wholeFileSampled, delimiter, header, true);
    boolean numbersOnly = header.headings().stream().allMatch(cell -> CellKind.of(cell).isNumber());
    boolean sameOrder =
        shape.width >= firstCells.size()
            && shape.header.headings().subList(0, firstCells.size()).equals(firstCells);
    return Optional.of(shape)
        .filter(
            unused ->
                shape.numeric
                    && shape.width > 1
                    && (!numbersOnly
                        || (sameOrder
                            && shape.isSquare()
                            && shape.width >= MIN_UNNAMED_WIDTH
                            && Set.copyOf(firstCells).size() == firstCells.size())));
  }

  /**
   * Recognises a square matrix whose first line gives its size, or whose first row or column just
   * numbers the others, as pandas writes it.
   */
  private static Optional<MatrixDetector> withOneSideNumbered(
      List<List<String>> rows,
      boolean wholeFileSampled,
      Delimiter delimiter,
      Header found,
      boolean headerAllowed) {
    if (!found.headings().isEmpty() || rows.size() < MIN_UNNAMED_WIDTH) {
      return Optional.empty();
    }
    Optional<MatrixDetector> shape = Optional.empty();
    if (rows.get(0).equals(List.of(Integer.toString(rows.get(1).size())))) {
      shape =
          Optional.of(
                  new MatrixDetector(
                      rows, wholeFileSampled, delimiter, new Header(List.of(), 1, 1), false))
              .filter(MatrixDetector::hasZeroDiagonal);
    } else if (headerAllowed && Headings.arePlaceholders(rows.get(0))) {
      shape =
          Optional.of(
              new MatrixDetector(
                  rows, wholeFileSampled, delimiter, Header.at(0, rows.get(0)), false));
    } else if (Headings.arePlaceholders(rows.stream().map(row -> row.get(0)).toList())) {
      shape = Optional.of(new MatrixDetector(rows, wholeFileSampled, delimiter, found, true));
    }
    return shape.filter(
        square -> square.numeric && square.isSquare() && square.width >= MIN_UNNAMED_WIDTH);
  }

  private static boolean seemsToHaveRowNames(List<List<String>> rows, Header header) {
    List<List<String>> data = header.dataOf(rows);
    ColumnProfile first = new ColumnProfile(0, "", data);
    if (header.headings().isEmpty() || first.kind() == CellKind.TEXT) {
      return first.kind() == CellKind.TEXT
          && !first.distinct().stream().allMatch(MatrixCell::isValid);
    }
    return header.headings().get(0).isEmpty()
        || HeaderFinder.usualWidth(data) == header.headings().size() + 1
        || (first.kind() == CellKind.INTEGER
            && first.neverRepeats()
            && data.size() > 2
            && data.size() != header.headings().size());
  }

  private boolean isMatrix(Header found, Doubts doubts) {
    boolean placeholders = Headings.arePlaceholders(header.headings()) && width > 2;
    boolean binary = fractionOf(MatrixCell::isYesOrNo) >= MOSTLY && cells.size() > 2;
    if (Set.copyOf(rowNames).size() < rowNames.size() * 0.9
        || header.headings().stream()
            .anyMatch(heading -> Headings.isCommunity(heading) || Headings.isLabel(heading))
        || (!placeholders
            && !binary
            && HeaderFinder.bestPairing(found.headings()).isAtLeast(Headings.Pairing.PAIRED))) {
      return false;
    }
    boolean textRows = rowNames.stream().anyMatch(name -> CellKind.of(name) == CellKind.TEXT);
    boolean square =
        isSquare() && (delimiter.isCsv() || cells.stream().allMatch(row -> row.size() == width));
    if (width < MIN_UNNAMED_WIDTH && !(textRows && !header.headings().isEmpty() && width > 1)) {
      if (square && width == 3 && hasZeroDiagonal()) {
        if (!rowNames.isEmpty() && placeholders) {
          return true;
        }
        doubts.add(
            "its rows of three numbers are read as an edge list, but they could be a matrix; settle it with "
                + Setting.FORMAT.with(GraphFormat.EDGELIST)
                + " or "
                + Setting.FORMAT.with(GraphFormat.MATRIX));
      }
      return false;
    }
    // The first two columns of an edge list are hardly ever zero.
    boolean sparse =
        fractionOf(MatrixCell::isNoEdge) >= SPARSE
            && cells.stream()
                    .filter(
                        row ->
                            row.size() < 2
                                || MatrixCell.isNoEdge(row.get(0))
                                || MatrixCell.isNoEdge(row.get(1)))
                    .count()
                >= SPARSE * cells.size()
            && cells.stream().map(row -> row.stream().limit(2).toList()).distinct().count()
                <= Math.max(4, 0.7 * cells.size());
    boolean headed = !header.headings().isEmpty() && !found.headings().isEmpty();
    if (square
        && width == MIN_UNNAMED_WIDTH
        && header.headings().isEmpty()
        && rowNames.isEmpty()
        && !binary
        && !sparse
        && hasZeroDiagonal()
        && !isSymmetric()) {
      doubts.add(
          "it is read as a matrix, but could be four edges; settle it with "
              + Setting.FORMAT.with(GraphFormat.EDGELIST)
              + " or "
              + Setting.FORMAT.with(GraphFormat.MATRIX));
    }
    boolean emptyCorner =
        headed && (found.headings().get(0).isEmpty() || found.headings().size() == width);
    if (binary
        || (square && (sparse || hasZeroDiagonal() || width >= CLEARLY_WIDE))
        || (sparse && (headed ? emptyCorner && textRows : width >= CLEARLY_WIDE))) {
      return true;
    }
    if (headed && (sparse || (textRows && (emptyCorner || width >= CLEARLY_WIDE)))) {
      doubts.add(
          "it is read as a matrix between two kinds of vertex, but it could be a table of vertices; confirm it with "
              + Setting.FORMAT.with(GraphFormat.MATRIX));
      return true;
    }
    if (square) {
      doubts.add(
          "it is read as an edge list, but its numbers form a square; settle it with "
              + Setting.FORMAT.with(GraphFormat.EDGELIST)
              + " or "
              + Setting.FORMAT.with(GraphFormat.MATRIX));
    }
    return false;
  }

  private Layout.Matrix layout() {
    List<String> some = cells.stream().limit(100).flatMap(row -> row.stream().limit(100)).toList();
    return new Layout.Matrix(
        header, !rowNames.isEmpty(), WeightChoice.hasDecimalCommas(some, delimiter));
  }

  private boolean isSquare() {
    return wholeFileSampled ? cells.size() == width : cells.size() < width;
  }

  /** Whether the matrix is symmetric. It must be square and sampled in full. */
  private boolean isSymmetric() {
    return IntStream.range(0, cells.size())
        .allMatch(
            i ->
                cells.get(i).size() == width
                    && IntStream.range(0, i)
                        .allMatch(j -> cells.get(i).get(j).equals(cells.get(j).get(i))));
  }

  private boolean hasZeroDiagonal() {
    return IntStream.range(0, cells.size())
        .allMatch(i -> i >= cells.get(i).size() || MatrixCell.isNoEdge(cells.get(i).get(i)));
  }

  /** The fraction of all cells that pass a test; those beyond the end of a row count as empty. */
  private double fractionOf(Predicate<String> test) {
    long passing = 0;
    for (List<String> row : cells) {
      passing +=
          row.stream().filter(test).count() + (test.test("") ? Math.max(0, width - row.size()) : 0);
    }
    return passing / Math.max(1.0, (double) width * cells.size());
  }
}
