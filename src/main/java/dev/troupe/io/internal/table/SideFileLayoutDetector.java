package dev.troupe.io.internal.table;

import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.column.CellKind;
import dev.troupe.io.internal.table.column.ColumnProfile;
import dev.troupe.io.internal.table.column.Headings;
import dev.troupe.io.internal.table.column.TableSample;
import dev.troupe.io.internal.table.doubt.Doubts;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Detects a {@link SideFileLayout}: the delimiter, the header and the columns to read. */
final class SideFileLayoutDetector {
  private static final int SAMPLE_ROWS = 200;

  private final SideFileLayout.Request request;
  private final SideFileLayout.Kind kind;
  private final Predicate<String> isVertex;
  private final Doubts doubts = new Doubts();

  SideFileLayoutDetector(SideFileLayout.Request request, Predicate<String> isVertex) {
    this.request = request;
    this.isVertex = isVertex;
    kind = request.kind();
  }

  SideFileLayout detect(RowScanner text, ReadOptionValues options) throws IOException {
    text.allowMarkedNames(text.markedLines().stream().anyMatch(this::beginsWithVertex));
    List<String> comments = text.readComments();
    Delimiter delimiter =
        options.delimiter().isPresent() ? Delimiter.of(options.delimiter().get()) : delimiter(text);
    List<List<String>> rows = text.sample(delimiter, SAMPLE_ROWS);
    Header header = header(rows, delimiter, comments);
    List<List<String>> data = header.dataOf(rows);
    boolean shifted =
        !header.headings().isEmpty()
            && !data.isEmpty()
            && data.stream().allMatch(row -> row.size() == header.headings().size() + 1);
    TableSample sample =
        TableSample.of(
            shifted
                ? Stream.concat(Stream.of(""), header.headings().stream()).toList()
                : header.headings(),
            data,
            false);
    List<ColumnProfile> columns =
        request.columns().isEmpty()
            ? choose(sample)
            : request.columns().stream().map(name -> sample.named(name, request.flag())).toList();
    return new SideFileLayout(
        delimiter, header, columns.stream().map(ColumnProfile::index).toList(), doubts);
  }

  private boolean beginsWithVertex(String line) {
    return isVertex.test(line)
        || Stream.of("[,;\\t|]", "\\s")
            .anyMatch(mark -> isVertex.test(line.split(mark, 2)[0].strip()));
  }

  /**
   * Chooses the delimiter as for an edge list, unless another one gives more rows that hold vertex
   * names.
   */
  private Delimiter delimiter(RowScanner text) throws IOException {
    Delimiter usual = DelimiterChoice.choose(text, ReadOptionValues.defaults());
    List<Delimiter> candidates =
        new ArrayList<>(
            List.of(
                usual,
                Delimiter.TAB,
                Delimiter.SEMICOLON,
                Delimiter.COMMA,
                Delimiter.PIPE,
                Delimiter.BLANKS));
    if (kind == SideFileLayout.Kind.VERTEX) {
      candidates.add(0, Delimiter.NONE);
    }
    Delimiter best = candidates.get(0);
    long mostRows = 0;
    for (Delimiter candidate : candidates) {
      // Splitting at blanks would find the vertex York in the unknown name New York.
      boolean firstOnly = kind == SideFileLayout.Kind.VERTEX && candidate == Delimiter.BLANKS;
      List<List<String>> sample = text.sample(candidate, SAMPLE_ROWS);
      long rows =
          firstOnly && !isTableOfNumbers(sample)
              ? 0
              : sample.stream()
                  .filter(row -> row.size() >= kind.width && holdsVertices(row))
                  .count();
      if (rows > mostRows) {
        best = candidate;
        mostRows = rows;
      }
    }
    return mostRows == 0 && usual.isCsv() ? usual : best;
  }

  /** Whether every row below the first has a number beside its name, as a score or a row number. */
  private static boolean isTableOfNumbers(List<List<String>> rows) {
    return rows.size() > 1
        && rows.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.size() > 1 && row.stream().anyMatch(cell -> CellKind.of(cell).isNumber()));
  }

  private boolean holdsVertices(List<String> row) {
    return row.stream().filter(isVertex).count() >= kind.vertices;
  }

  private Header header(List<List<String>> rows, Delimiter delimiter, List<String> comments) {
    List<String> named =
        request.columns().stream().filter(name -> !CellKind.of(name).isNumber()).toList();
    if (rows.isEmpty()
        || (named.isEmpty() && rows.get(0).stream().limit(kind.vertices).allMatch(isVertex))) {
      return new HeaderFinder(rows, delimiter, new Doubts())
          .inComments(comments, named)
          .orElse(Header.NONE);
    }
    Header found =
        new HeaderFinder(rows, delimiter, doubts).find(Optional.empty(), named, comments);
    if (!found.headings().isEmpty()) {
      return found;
    }
    int firstData = (int) rows.stream().takeWhile(row -> !holdsVertices(row)).count();
    return headerJustAbove(rows, firstData)
        .or(() -> headerAboveUnknownNames(rows.subList(0, firstData)))
        .orElse(Header.NONE);
  }

  private Optional<Header> headerJustAbove(List<List<String>> rows, int firstData) {
    List<List<String>> above = rows.subList(0, firstData);
    if (above.isEmpty()
        || above.subList(0, firstData - 1).stream()
            .anyMatch(title -> title.size() >= Math.max(2, kind.width))) {
      return Optional.empty();
    }
    List<String> last = above.get(firstData - 1);
    return isHeader(last, rows.subList(firstData, rows.size()))
            && (firstData == 1 || last.stream().anyMatch(Headings::isVertex) || kind.width > 1)
        ? Optional.of(Header.at(firstData - 1, last))
        : Optional.empty();
  }

  /**
   * Finds a familiar heading among the leading rows that name no vertex. The row below it is then
   * reported as unknown, rather than the heading itself.
   */
  private static Optional<Header> headerAboveUnknownNames(List<List<String>> rows) {
    return IntStream.range(0, rows.size() - 1)
        .filter(i -> rows.get(i).stream().anyMatch(Headings::isVertex))
        .mapToObj(i -> Header.at(i, rows.get(i)))
        .findFirst();
  }

  /**
   * Whether a row that names no vertex is a header. It is if it looks unlike the names below. In a
   * file that must list every vertex, less evidence is needed: if the row was really a mistyped
   * vertex, that vertex is reported as missing.
   */
  private boolean isHeader(List<String> row, List<List<String>> below) {
    if (row.stream().anyMatch(cell -> Headings.isVertex(cell) || Headings.isSource(cell))
        || row.get(0).isEmpty()
        || row.equals(List.of("x"))) {
      return true;
    } else if (below.isEmpty()
        || row.stream().anyMatch(cell -> CellKind.of(cell).isNumber() || isVertex.test(cell))) {
      return false;
    }
    return new ColumnProfile(0, "", below).kind().isNumber()
        || (kind.width > kind.vertices
            && below.stream()
                .noneMatch(
                    other ->
                        other.size() > 1 && row.size() > 1 && other.get(1).equals(row.get(1))));
  }

  private List<ColumnProfile> choose(TableSample sample) {
    List<ColumnProfile> vertices = vertexColumns(sample);
    if (kind == SideFileLayout.Kind.PAIR) {
      return pair(sample, vertices);
    }
    ColumnProfile vertex =
        vertices.stream()
            .filter(column -> Headings.isVertex(column.heading()))
            .findFirst()
            .orElse(vertices.get(0));
    List<ColumnProfile> rivals =
        vertices.stream()
            .filter(column -> column.equals(vertex) || isRival(column, vertex, sample))
            .toList();
    if (rivals.size() > 1) {
      doubt(rivals, "vertices");
    }
    return kind == SideFileLayout.Kind.VERTEX
        ? List.of(vertex)
        : List.of(vertex, groupColumn(sample, vertex));
  }

  /** Whether another column of vertices could be the one that is meant. */
  private boolean isRival(ColumnProfile column, ColumnProfile vertex, TableSample sample) {
    if (column.cells().equals(vertex.cells())) {
      return false;
    } else if (Headings.isVertex(vertex.heading())) {
      return Headings.isVertex(column.heading());
    }
    // Without a header a second column is a score, unless the list was typed on one line.
    return kind == SideFileLayout.Kind.VERTEX && (sample.hasHeader() || sample.rows().size() == 1);
  }

  /**
   * The columns in which most cells are vertex names. If there are too few, returns the first
   * columns, so that reading them reports the unknown name.
   */
  private List<ColumnProfile> vertexColumns(TableSample sample) {
    List<ColumnProfile> known =
        sample.columns().stream()
            .filter(
                column ->
                    column.filled() > 0
                        && 2 * column.cells().stream().filter(isVertex).count()
                            > column.cells().size())
            .filter(
                column ->
                    kind.width == kind.vertices || 2 * column.distinct().size() > column.filled())
            .toList();
    List<ColumnProfile> headed =
        known.stream()
            .filter(
                column ->
                    !(column.index() == 0 && sample.hasHeader() && column.heading().isEmpty()))
            .toList();
    boolean rowNamesAreVertices =
        headed.size() < kind.vertices
            || (kind.width > kind.vertices && sample.columns().size() == 2);
    List<ColumnProfile> found = rowNamesAreVertices ? known : headed;
    // Without a header, typos in the first column must not make us pick a later column of scores
    // that happen to be vertex names.
    boolean positional =
        found.size() < kind.vertices
            || (!sample.hasHeader()
                && found.get(0).index() > 0
                && found.get(0).kind().isNumber()
                && sample.column(0).kind().isNumber());
    Optional<ColumnProfile> named =
        sample.columns().stream().filter(column -> Headings.isVertex(column.heading())).findFirst();
    if (kind != SideFileLayout.Kind.PAIR
        && named.isPresent()
        && (positional
            || found.stream()
                .allMatch(
                    column -> column.kind().isNumber() && !Headings.isVertex(column.heading())))) {
      return List.of(named.get());
    }
    return positional
        ? sample.columns().stream()
            .filter(column -> !sample.isRowNames(column))
            .limit(kind.vertices)
            .toList()
        : found;
  }

  private List<ColumnProfile> pair(TableSample sample, List<ColumnProfile> vertices) {
    // A column with a standard heading counts even if few of its cells are vertices, so that the
    // unknown names are reported.
    List<ColumnProfile> standard =
        sample.columns().stream()
            .filter(
                column -> vertices.contains(column) || column.cells().stream().anyMatch(isVertex))
            .toList();
    Optional<List<ColumnProfile>> headed =
        paired(standard, Headings.Pairing.STANDARD)
            .or(
                () ->
                    paired(vertices, Headings.Pairing.PAIRED)
                        .filter(
                            pair ->
                                vertices.indexOf(pair.get(0)) < 2
                                    || vertices.indexOf(pair.get(1)) < 2));
    if (headed.isPresent()) {
      return headed.get();
    }
    if (vertices.size() > 2
        && (sample.hasHeader()
            || (vertices.get(0).isNonDecreasing() && vertices.get(0).neverRepeats()))) {
      doubt(vertices, "pairs");
    }
    return vertices.subList(0, 2);
  }

  private static Optional<List<ColumnProfile>> paired(
      List<ColumnProfile> columns, Headings.Pairing least) {
    return columns.stream()
        .flatMap(
            source ->
                columns.stream()
                    .filter(
                        target ->
                            !source.equals(target)
                                && Headings.pairing(source.heading(), target.heading())
                                    .isAtLeast(least))
                    .map(target -> List.of(source, target)))
        .findFirst();
  }

  /**
   * Chooses the column of labels or communities. One that repeats the vertex names, as Gephi's
   * Label does, is the last resort.
   */
  private ColumnProfile groupColumn(TableSample sample, ColumnProfile vertex) {
    List<ColumnProfile> others =
        sample.columns().stream()
            .filter(
                column ->
                    !column.equals(vertex) && column.filled() > 0 && !sample.isRowNames(column))
            .toList();
    List<ColumnProfile> distinctFromNames =
        others.stream().filter(column -> !column.cells().equals(vertex.cells())).toList();
    List<ColumnProfile> candidates =
        new ArrayList<>(distinctFromNames.isEmpty() ? others : distinctFromNames);
    if (kind == SideFileLayout.Kind.VERTEX_AND_COMMUNITY && candidates.size() > 1) {
      candidates.removeIf(column -> Headings.isLabel(column.heading()) && column.neverRepeats());
    }
    Predicate<String> usual =
        kind == SideFileLayout.Kind.VERTEX_AND_COMMUNITY
            ? Headings::isCommunity
            : Headings::isLabel;
    for (Predicate<String> familiar :
        List.of(
            usual,
            heading -> Headings.isCommunity(heading) || Headings.isLabel(heading),
            heading -> true)) {
      List<ColumnProfile> headed =
          candidates.stream().filter(column -> familiar.test(column.heading())).toList();
      if (headed.size() > 1 && sample.hasHeader()) {
        doubt(headed, kind == SideFileLayout.Kind.VERTEX_AND_COMMUNITY ? "communities" : "labels");
      }
      if (!headed.isEmpty()) {
        return headed.get(0);
      }
    }
    return sample.column(vertex.index() + 1);
  }

  private void doubt(List<ColumnProfile> columns, String what) {
    doubts.add(
        "columns %s could each hold the %s, and the earliest is read; settle it with %s"
            .formatted(
                MessageText.list(columns.stream().map(ColumnProfile::label).toList(), 12),
                what,
                request.flag()));
  }
}
