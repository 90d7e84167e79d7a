package dev.troupe.io.internal.table;

import dev.troupe.internal.Setting;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnPair;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.DirectionColumn;
import dev.troupe.io.internal.table.column.EdgeLabelColumn;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.InteractionColumn;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.column.WeightChoice;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.table.doubt.FirstRowDoubts;
import dev.troupe.io.internal.table.ends.EndsCandidate;
import dev.troupe.io.internal.table.ends.EndsChoice;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Detects the layout of a table from its first rows: the delimiter, the header, and the columns of
 * the sources, targets and weights. It may instead find a matrix, an adjacency list or no graph at
 * all. Every doubt that comes up on the way is returned with the decision.
 */
public final class LayoutDetector {
  /**
   * A layout and what is needed to read it.
   *
   * @param comments the comment lines above the table
   */
  public record Decision(
      Delimiter delimiter, Layout layout, List<String> comments, Doubts doubts) {}

  /**
   * A table's header, or else its first row.
   *
   * @param line the line on which it ends
   */
  public record TopRow(List<String> cells, boolean isHeader, long line) {}

  private static final int FEWEST_ROWS = 200;
  private static final int MOST_ROWS = 2000;

  /**
   * Every pair of columns is compared row by row. This limits the rows sampled from a wide table,
   * and so the time that takes.
   */
  private static final int MOST_COMPARISONS = 20_000;

  private final ReadOptionValues options;
  private final Delimiter delimiter;
  private final List<List<String>> rows;
  private final boolean wholeFileSampled;
  private final Doubts doubts = new Doubts();

  private LayoutDetector(RowScanner text, ReadOptionValues options) throws IOException {
    this.options = options;
    delimiter = DelimiterChoice.choose(text, options);
    List<List<String>> top = text.sample(delimiter, FEWEST_ROWS);
    int wanted = top.size() < FEWEST_ROWS ? FEWEST_ROWS : rowsWanted(top);
    rows = wanted > FEWEST_ROWS ? text.sample(delimiter, wanted) : top;
    wholeFileSampled = rows.size() < wanted && text.isAllSampled();
  }

  /**
   * How many rows to sample. A few are enough if the headings are standard, or if there are only
   * two columns of integers.
   */
  private static int rowsWanted(List<List<String>> top) {
    int width = HeaderFinder.usualWidth(top);
    boolean integerPairs =
        width == 2
            && top.get(top.size() - 1).stream()
                .allMatch(cell -> CellKind.of(cell) == CellKind.INTEGER);
    if (integerPairs || HeaderFinder.bestPairing(top.get(0)) == Headings.Pairing.STANDARD) {
      return FEWEST_ROWS;
    }
    return (int)
        Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_COMPARISONS / (0.5 * width * width)));
  }

  /** Detects the layout. It consumes the comments at the top of the text, but none of the rows. */
  public static Decision detect(RowScanner text, ReadOptionValues options) throws IOException {
    text.allowMarkedNames(CommentLikeRows.arePresent(text, options));
    List<String> comments = text.readComments();
    LayoutDetector detector = new LayoutDetector(text, options);
    Layout layout;
    try {
      layout = detector.decide(comments, dictionaries(text));
    } catch (LayoutException e) {
      layout = new Layout.NoGraph(String.valueOf(e.getMessage()));
    }
    return new Decision(detector.delimiter, layout, comments, detector.doubts);
  }

  /** Finds only the top of a table, and consumes it. */
  public static TopRow topRow(RowScanner text, ReadOptionValues options) throws IOException {
    List<String> comments = text.readComments();
    Delimiter delimiter = DelimiterChoice.choose(text, options);
    List<List<String>> rows = text.sample(delimiter, FEWEST_ROWS);
    Header header =
        new HeaderFinder(rows, delimiter, new Doubts()).find(Optional.empty(), List.of(), comments);
    boolean isHeader = !header.headings().isEmpty();
    text.skipRows(delimiter, isHeader ? header.rowsAboveData() : 1);
    return new TopRow(
        isHeader || rows.isEmpty() ? header.headings() : rows.get(0), isHeader, text.line() - 1);
  }

  /** The Python dictionaries in the first rows, if this is an edge list from NetworkX. */
  private static List<String> dictionaries(RowScanner text) throws IOException {
    return DelimiterChoice.beforeDictionary(text).isEmpty()
        ? List.of()
        : text.sample(Delimiter.NONE, MOST_ROWS).stream()
            .map(line -> line.get(0).substring(Math.max(0, line.get(0).indexOf('{'))))
            .toList();
  }

  private Layout decide(List<String> comments, List<String> dictionaries) {
    Optional<GraphFormat> format = options.format();
    if (format.equals(Optional.of(GraphFormat.ADJLIST))) {
      return new Layout.AdjacencyList(
          !rows.isEmpty() && options.header().orElse(delimiter.isCsv() && hasNumberedNeighbours())
              ? Header.at(0, rows.get(0))
              : Header.NONE);
    } else if (!dictionaries.isEmpty()
        && options.sourceColumn().isEmpty()
        && options.targetColumn().isEmpty()) {
      return new Layout.EdgeTable(
          Header.NONE,
          0,
          1,
          new WeightSource.Dictionary(dictionaries),
          OptionalInt.empty(),
          OptionalInt.empty(),
          List.of(),
          OptionalInt.empty(),
          true);
    }
    List<String> named =
        Stream.of(
                options.sourceColumn(),
                options.targetColumn(),
                options.weightColumn(),
                edgeLabelHeading())
            .flatMap(Optional::stream)
            .filter(name -> !CellKind.of(name).isNumber())
            .toList();
    Header header =
        new HeaderFinder(rows, delimiter, options.header().isPresent() ? new Doubts() : doubts)
            .find(options.header(), named, comments);
    boolean headerAllowed = options.header().orElse(true);
    if (format.equals(Optional.of(GraphFormat.MATRIX))) {
      return matrixBelowTitle()
          .orElseGet(
              () ->
                  MatrixDetector.assume(rows, wholeFileSampled, delimiter, header, headerAllowed));
    } else if (options.asksForEdgeList()) {
      return edgeTable(header);
    }
    return MatrixDetector.recognise(
            rows, wholeFileSampled, delimiter, header, headerAllowed, doubts)
        .or(this::matrixBelowTitle)
        .or(() -> header.rowsAboveData() == 0 ? adjacencyList() : surveyAdjacencyList(header))
        .orElseGet(() -> edgeTable(header));
  }

  /**
   * Recognises a matrix, if it is one beyond doubt, below rows of text that do not have its width.
   */
  private Optional<Layout> matrixBelowTitle() {
    int width = HeaderFinder.usualWidth(rows);
    int titles =
        (int)
            rows.stream()
                .takeWhile(row -> CellKind.of(row.get(0)) == CellKind.TEXT && row.size() != width)
                .count();
    for (int skipped = 1; skipped <= Math.min(titles, HeaderFinder.MOST_TITLE_ROWS); skipped++) {
      List<List<String>> below = rows.subList(skipped, rows.size());
      Doubts own = new Doubts();
      Header header =
          new HeaderFinder(below, delimiter, own).find(options.header(), List.of(), List.of());
      Layout layout =
          MatrixDetector.recognise(
                  below, wholeFileSampled, delimiter, header, options.header().orElse(true), own)
              .orElse(null);
      if (layout instanceof Layout.Matrix matrix && own.warnings().isEmpty()) {
        return Optional.of(
            new Layout.Matrix(
                matrix.header().below(skipped), matrix.hasRowNames(), matrix.decimalComma()));
      }
    }
    return Optional.empty();
  }

  /**
   * Recognises an adjacency list: the rows differ in length, each begins with a different name, and
   * their other cells look like names too.
   */
  private Optional<Layout> adjacencyList() {
    long widths = rows.stream().map(List::size).distinct().count();
    List<String> further = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
    ColumnProfile first = new ColumnProfile(0, "", rows);
    if (widths < 2 || further.isEmpty() || !first.neverRepeats()) {
      return Optional.empty();
    }
    Set<String> names =
        rows.stream().flatMap(row -> row.stream().limit(2)).collect(Collectors.toSet());
    boolean named = 2 * further.stream().filter(names::contains).count() >= further.size();
    boolean sameKind =
        further.stream().allMatch(cell -> CellKind.of(cell) == CellKind.of(rows.get(0).get(0)));
    if (!sameKind || !(widths > 4 || (named && (widths > 2 || first.kind() == CellKind.TEXT)))) {
      return Optional.empty();
    }
    doubts.add(
        "its rows differ in length, so each is read as a vertex and its neighbours; confirm it with "
            + Setting.FORMAT.with(GraphFormat.ADJLIST)
            + ", or name another format");
    return Optional.of(new Layout.AdjacencyList(Header.NONE));
  }

  /**
   * Recognises an adjacency list in the form of a survey, with a row per person and columns such as
   * friend1, friend2 and friend3.
   */
  private Optional<Layout> surveyAdjacencyList(Header header) {
    if (header.titleRows() > 0
        || !hasNumberedNeighbours()
        || !new ColumnProfile(0, "", header.dataOf(rows)).neverRepeats()) {
      return Optional.empty();
    }
    doubts.add(
        "each row is read as a vertex and its neighbours; confirm it with "
            + Setting.FORMAT.with(GraphFormat.ADJLIST)
            + ", or name two columns with "
            + Setting.SOURCE_COLUMN
            + " and "
            + Setting.TARGET_COLUMN);
    return Optional.of(new Layout.AdjacencyList(header));
  }

  private boolean hasNumberedNeighbours() {
    List<String> first = rows.get(0);
    return first.size() > 3
        && first.stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT)
        && Headings.arePlaceholders(first.subList(1, first.size()))
        && !Headings.arePlaceholders(first)
        && !HeaderFinder.headingResemblesCells(
            new ColumnProfile(1, first.get(1), rows.subList(1, rows.size())));
  }

  /**
   * A pattern may lack the column of labels, so its heading points to the header only if it is
   * there.
   */
  private Optional<String> edgeLabelHeading() {
    return options
        .edgeLabelColumn()
        .filter(name -> !rows.isEmpty() && TableSample.indexOf(rows.get(0), name) >= 0);
  }

  private Layout edgeTable(Header found) {
    List<List<String>> data = found.dataOf(rows);
    Header header = found.withHeadings(align(found.headings(), data));
    TableSample sample = TableSample.of(header.headings(), data, wholeFileSampled);
    EndsCandidate ends =
        InteractionColumn.find(sample)
            .filter(unused -> options.sourceColumn().isEmpty() && options.targetColumn().isEmpty())
            .orElseGet(() -> new EndsChoice(sample, doubts).choose(options));
    if (header.rowsAboveData() == 0 && header.headings().isEmpty() && options.header().isEmpty()) {
      FirstRowDoubts.examine(sample, ends, delimiter, options.bipartite(), doubts);
    }
    OptionalInt edgeLabels =
        options
            .edgeLabelColumn()
            .map(name -> EdgeLabelColumn.find(sample, ends.pair(), name))
            .orElse(OptionalInt.empty());
    return new Layout.EdgeTable(
        header,
        ends.source().index(),
        ends.target().index(),
        new WeightChoice(sample, ends.pair(), delimiter).choose(options.weightColumn()),
        DirectionColumn.find(
            sample,
            ends.pair(),
            options.directed().isPresent() || EdgeLabelColumn.isHeadedType(sample, edgeLabels),
            doubts),
        edgeLabels,
        sample.columns().stream().map(ColumnProfile::label).toList(),
        options.asksForEdgeList()
            ? OptionalInt.empty()
            : OptionalInt.of(
                Math.max(
                    header.headings().size(),
                    HeaderFinder.usualWidth(header.headings().isEmpty() ? data : List.of()))),
        ends.hasEvidence() && !data.isEmpty());
  }

  /** Lines the headings up with the cells, or drops them if they cannot be. */
  private List<String> align(List<String> headings, List<List<String>> data) {
    if (data.isEmpty() || headings.isEmpty()) {
      return headings;
    }
    boolean counts = headings.stream().allMatch(cell -> CellKind.of(cell).isNumber());
    if (counts
        || (!delimiter.isCsv() && data.stream().allMatch(row -> row.size() < headings.size()))) {
      return List.of();
    }
    return hasUnheadedRowNames(headings, data)
        ? Stream.concat(Stream.of(""), headings.stream()).toList()
        : headings;
  }

  /** Whether the first column holds row names and has no heading, as R's write.table writes it. */
  static boolean hasUnheadedRowNames(List<String> headings, List<List<String>> data) {
    if (data.isEmpty() || data.stream().anyMatch(row -> row.size() != headings.size() + 1)) {
      return false;
    }
    List<ColumnProfile> columns =
        IntStream.range(0, 3).mapToObj(i -> new ColumnProfile(i, "", data)).toList();
    double asHeaded = new ColumnPair(columns.get(0), columns.get(1)).sharedNameFraction();
    double shifted = new ColumnPair(columns.get(1), columns.get(2)).sharedNameFraction();
    boolean fromOne =
        IntStream.range(0, data.size())
            .allMatch(i -> data.get(i).get(0).equals(Integer.toString(i + 1)));
    return columns.get(0).neverRepeats()
        && (shifted > asHeaded
            || (fromOne && asHeaded < 0.5)
            || columns.get(0).kind() != columns.get(1).kind());
  }
}
