package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.Setting;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.BipartiteNames;
import dev.troupe.io.internal.table.CommentLikeRows;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.column.DirectionColumn;
import dev.troupe.io.internal.table.column.InteractionColumn;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the rows of an edge list into edges between name codes. Several threads may use it. */
final class EdgeRowParser {
  private static final int LONG_ENDS_AT_ONCE = 512;

  /** A total, or a sentence such as a footnote. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?is)((grand |sub-?)?totals?|sum|details|notes?)\\b.*|\\*.*|.*: .*|(\\S++ ){4}.*");

  private final Layout.EdgeTable table;
  private final boolean hasExactNames;
  private final int source;
  private final int target;
  private final int directionColumn;
  private final List<String> headings;
  private final OptionalInt width;
  private final Delimiter delimiter;
  private final NameTable names;
  private final RowWeights weights;
  private final boolean bipartite;
  private final boolean directionGiven;
  private final Diagnostics diagnostics;

  /**
   * In a bipartite table, the source names that already begin with {@link BipartiteNames#PREFIX},
   * by code. They could clash with a prefixed target.
   */
  private final Map<Integer, String> prefixedSources = new ConcurrentHashMap<>();

  EdgeRowParser(
      Layout.EdgeTable table,
      Delimiter delimiter,
      NameTable names,
      RowWeights weights,
      ReadOptionValues options,
      Diagnostics diagnostics) {
    this.table = table;
    hasExactNames = options.hasExactNames();
    source = table.source();
    target = table.target();
    directionColumn = table.directionColumn().orElse(-1);
    headings = table.header().headings();
    width = table.width();
    bipartite = options.bipartite();
    directionGiven = options.directed().isPresent();
    this.delimiter = delimiter;
    this.names = names;
    this.weights = weights;
    this.diagnostics = diagnostics;
  }

  void parse(RowCursor rows, EdgeBatch arcs, EdgeBatch edges, RowCounts counts) {
    boolean plain =
        source == 0
            && target == 1
            && width.orElse(2) >= 2
            && !weights.readsWeights()
            && !bipartite
            && directionColumn < 0;
    long[] longEnds = new long[LONG_ENDS_AT_ONCE];
    int arcsBefore = arcs.size();
    int edgesBefore = edges.size();
    while (true) {
      if (plain) {
        rows.takePlainPairs(arcs, 0, Integer.MAX_VALUE, width.orElse(2) - 2);
        for (int count; (count = rows.takeLongPairs(longEnds, width.orElse(2) - 2)) > 0; ) {
          names.addEdges(longEnds, count, arcs);
        }
      }
      if (!rows.nextLine()) {
        break;
      }
      if (rows.count() > 0) {
        parseRow(rows, arcs, edges, counts);
      } else if (rows.isComment()) {
        countComment(rows, counts);
      }
    }
    counts.arcs = (long) arcs.size() - arcsBefore;
    counts.edges = (long) edges.size() - edgesBefore;
  }

  /**
   * Finds a target in a bipartite table whose name, with the prefix added, is also the name of a
   * source.
   */
  Optional<String> nameInBothColumns(EdgeBatch batch) {
    return IntStream.range(0, prefixedSources.isEmpty() ? 0 : batch.size())
        .mapToObj(i -> Optional.ofNullable(prefixedSources.get(batch.ends()[2 * i + 1])))
        .flatMap(Optional::stream)
        .findFirst();
  }

  void parseRow(RowCursor row, EdgeBatch arcs, EdgeBatch edges, RowCounts counts) {
    if (!row.has(source) || !row.has(target)) {
      declareLoneEnd(row, counts);
      return;
    }
    if (!hasExactNames
        && Math.max(source, target) < headings.size()
        && row.mayEqual(source, headings.get(source))
        && row.mayEqual(target, headings.get(target))
        && repeatsHeader(row)) {
      diagnostics.note("repeats of the header skipped");
      return;
    }
    if (counts.ragged == null && isRagged(row)) {
      counts.ragged =
          new RowCounts.Example(row.lineInBlock(), MessageText.count(row.count(), "cell"));
    }
    EdgeBatch into = isUndirected(row) ? edges : arcs;
    if (source != target && !bipartite) {
      weights.add(into, row.code(source, names), row.code(target, names), row);
      return;
    }
    List<String> ends =
        source != target
            ? List.of(row.name(source), row.name(target))
            : InteractionColumn.ends(row.text(source))
                .orElseThrow(
                    () ->
                        row.error(
                            "expected two vertices around one interaction in brackets, but found "
                                + MessageText.quote(row.text(source))
                                + "; export the network as SIF"));
    int sourceCode = row.code(ends.get(0), names);
    if (bipartite && ends.get(0).startsWith(BipartiteNames.PREFIX)) {
      prefixedSources.put(sourceCode, ends.get(0));
    }
    weights.add(
        into,
        sourceCode,
        row.code(bipartite ? BipartiteNames.PREFIX + ends.get(1) : ends.get(1), names),
        row);
  }

  /**
   * Takes a row in which one end's cell is empty, as an index case's is. If it has a weight that
   * would be used, it is more likely a total.
   */
  private void declareLoneEnd(RowCursor row, RowCounts counts) {
    int end = row.has(source) ? source : target;
    if (!row.has(end) || row.width() <= Math.max(source, target) || weights.isIn(row)) {
      throw row.error(missingEnd(table, row.line()));
    }
    counts.loneEnds.add(
        row.code(
            bipartite && end == target ? BipartiteNames.PREFIX + row.name(end) : row.name(end),
            names));
    if (counts.remark == null && REMARK.matcher(row.text(end)).matches()) {
      counts.remark = new RowCounts.Example(row.lineInBlock(), row.text(end));
    }
    if (counts.loneEnd == null) {
      counts.loneEnd = new RowCounts.Example(row.lineInBlock(), row.line());
    }
  }

  static String missingEnd(Layout.EdgeTable table, String line) {
    return ("an edge needs two vertices, in columns %s and %s, but this row is %s; complete it, begin it with #, or name other columns with "
            + Setting.SOURCE_COLUMN
            + " and "
            + Setting.TARGET_COLUMN)
        .formatted(
            table.label(table.source()), table.label(table.target()), MessageText.quote(line));
  }

  /**
   * Whether the row repeats the whole header. Two vertices may be named like the headings, but then
   * the other cells of their row differ.
   */
  private boolean repeatsHeader(RowCursor row) {
    return IntStream.range(0, headings.size())
        .allMatch(i -> headings.get(i).isEmpty() || headings.get(i).equals(row.text(i)));
  }

  /**
   * Whether the row has too many or too few cells. Below a header, a row may leave out its last
   * cells, and any row may end in a comment.
   */
  private boolean isRagged(RowCursor row) {
    int expected = width.orElse(row.count());
    return (row.count() > expected && !row.beginsWith(expected, '#'))
        || (row.width() < expected && headings.isEmpty());
  }

  private boolean isUndirected(RowCursor row) {
    if (directionColumn < 0 || directionIsOneOf(row, DirectionColumn.DIRECTED)) {
      return false;
    }
    if (directionGiven || directionIsOneOf(row, DirectionColumn.UNDIRECTED)) {
      return directionIsOneOf(row, DirectionColumn.UNDIRECTED);
    }
    throw row.error(
        "the type "
            + MessageText.quote(row.text(directionColumn))
            + " is neither Directed nor Undirected; correct it, or give "
            + Setting.DIRECTED
            + " or "
            + Setting.UNDIRECTED);
  }

  private boolean directionIsOneOf(RowCursor row, List<String> words) {
    for (String word : words) {
      if (row.is(directionColumn, word)) {
        return true;
      }
    }
    return false;
  }

  void countComment(RowCursor row, RowCounts counts) {
    counts.comments++;
    String line = row.line();
    int mark = line.indexOf(delimiter.mark());
    if (counts.commentedRow == null
        && delimiter.isCsv()
        && mark > 1
        && CommentLikeRows.isMarked(line)) {
      counts.commentedRow =
          new RowCounts.Example(row.lineInBlock(), line.substring(0, mark).strip());
    }
  }
}
