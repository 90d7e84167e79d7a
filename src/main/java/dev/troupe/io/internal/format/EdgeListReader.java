package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.NameTable;
import dev.troupe.internal.Words;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.text.Column;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.Numbers;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.Table;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads an edge per row: SNAP, KONECT, Network Repository, CSV and TSV. */
public final class EdgeListReader {
  /**
   * The edges of one block, between name codes.
   *
   * @param arcs the rows that are not of type "Undirected"
   * @param edges those that are
   */
  public record Block(EdgeBatch arcs, EdgeBatch edges, int widestRow, int comments) {}

  private static final List<Column> ENDS = List.of(Column.SOURCE, Column.TARGET);
  private static final Pattern TYPES = Pattern.compile("(?i)(un)?directed|mutual");

  private final TextInput text;
  private final Findings findings;
  private final NameTable names = new NameTable();
  private final EdgeListComments comments;
  private final Table table;
  private final int sourceField;
  private final int targetField;
  private final int weightField;
  private final int typeField;
  private final boolean hasWeights;
  private final WeightRule weights;

  private long arcRows;
  private long edgeRows;
  private long commentRows;
  private int widestRow;

  /** Reads up to the first edge. */
  public EdgeListReader(TextInput text, ReadOptions options, Findings findings) throws IOException {
    this.text = text;
    this.findings = findings;
    comments = EdgeListComments.read(text, findings);
    table = Table.open(text, ENDS, options.header(), name -> false);
    int namedWeight = Column.WEIGHT.in(table.header());
    int namedType = Column.TYPE.in(table.header());
    typeField =
        firstValue(table, namedType).filter(TYPES.asMatchPredicate()).isPresent() ? namedType : -1;
    int[] ends =
        table.fieldsOf(
            ENDS,
            field -> table.header().size() > 2 && (field == namedWeight || field == namedType));
    sourceField = ends[0];
    targetField = ends[1];
    int afterEnds = Math.max(sourceField, targetField) + 1;
    boolean named = namedWeight >= 0 && namedWeight != sourceField && namedWeight != targetField;
    weightField = named ? namedWeight : afterEnds == typeField ? afterEnds + 1 : afterEnds;
    hasWeights =
        firstValue(table, weightField)
            .filter(value -> named || !Double.isNaN(Numbers.parse(value.replace(',', '.'))))
            .isPresent();
    weights =
        new WeightRule(options, hasWeights, table.delimiter() == Delimiter.SEMICOLON, findings);
  }

  public static Draft read(TextInput text, ReadOptions options, Findings findings)
      throws IOException {
    EdgeListReader reader = new EdgeListReader(text, options, findings);
    List<EdgeBatch> arcs = new ArrayList<>();
    List<EdgeBatch> edges = new ArrayList<>();
    reader.stream(
        (block, firstLine) -> {
          arcs.add(block.arcs());
          if (block.edges().size() > 0) {
            edges.add(block.edges());
          }
        });
    return Draft.ofCodes(reader.names, new int[0], arcs, edges, findings);
  }

  public NameTable names() {
    return names;
  }

  /** Reads the edges, and hands them on block by block. */
  public void stream(TextInput.BlockSink<Block> sink) throws IOException {
    text.parse(
        table.delimiter(),
        this::parse,
        (block, firstLine) -> {
          arcRows += block.arcs().size();
          edgeRows += block.edges().size();
          commentRows += block.comments();
          widestRow = Math.max(widestRow, block.widestRow());
          sink.accept(block, firstLine);
        });
    report();
  }

  private Block parse(Rows rows) {
    boolean plain =
        sourceField == 0
            && targetField == 1
            && !weights.reads()
            && !comments.bipartite()
            && typeField < 0;
    EdgeBatch arcs = new EdgeBatch(rows.estimateLines());
    EdgeBatch edges = new EdgeBatch(0);
    int widest = 0;
    int commentLines = 0;
    while (true) {
      if (plain) {
        rows.takePlainPairs(arcs, 0, Integer.MAX_VALUE);
      }
      if (!rows.nextLine()) {
        return new Block(arcs.trimmed(), edges, widest, commentLines);
      }
      if (rows.count() > 0) {
        widest = Math.max(widest, rows.count());
        parseRow(rows, isUndirected(rows) ? edges : arcs);
      } else if (rows.isComment()) {
        commentLines++;
      }
    }
  }

  private void parseRow(Rows row, EdgeBatch into) {
    if (!row.has(sourceField) || !row.has(targetField)) {
      throw row.fault(
          "an edge needs two vertices, but this row is "
              + Words.quote(row.line())
              + "; complete it, or begin it with #");
    }
    if (!table.header().isEmpty()
        && row.is(sourceField, table.header().get(sourceField))
        && row.is(targetField, table.header().get(targetField))) {
      findings.note("repeats of the header skipped");
      return;
    }
    int target =
        comments.bipartite()
            ? names.code("R" + row.text(targetField))
            : row.code(targetField, names);
    weights.add(into, row.code(sourceField, names), target, row, weightField);
  }

  private boolean isUndirected(Rows row) {
    if (typeField < 0 || row.is(typeField, "directed")) {
      return false;
    }
    if (row.is(typeField, "undirected") || row.is(typeField, "mutual")) {
      return true;
    }
    if (row.is(typeField, "type")) {
      return false;
    }
    throw row.fault(
        "the type " + Words.quote(row.text(typeField)) + " is neither Directed nor Undirected");
  }

  private void report() {
    if (typeField >= 0) {
      findings.states(arcRows > 0, "so in its type column");
    }
    if (table.titleRows() > 0) {
      findings.note(Words.count(table.titleRows(), "title row") + " skipped");
    }
    if (!table.header().isEmpty() && Column.SOURCE.in(table.header()) < 0) {
      findings.note(
          "the row " + Words.quote(String.join(" ", table.header())) + " taken as a header");
    }
    if (commentRows > 0) {
      findings.note(Words.count(commentRows, "comment line") + " among the edges skipped");
    }
    int unused = widestRow - 2 - (hasWeights ? 1 : 0) - (typeField >= 0 ? 1 : 0);
    if (unused > 0) {
      findings.note(Words.count(unused, "further column") + " ignored");
    }
    if (comments.bipartite()) {
      findings.note("bipartite, so the second column's names begin with R");
    }
    long rows = arcRows + edgeRows;
    if (rows < comments.promisedRows().orElse(0)) {
      findings.warn(
          "%s: its header counts %s, but it lists %s; is it cut short?"
              .formatted(
                  text.name(),
                  Words.count(comments.promisedRows().getAsLong(), "edge"),
                  Words.number(rows)));
    }
  }

  private static Optional<String> firstValue(Table table, int field) {
    return table.sample().stream()
        .filter(row -> field >= 0 && field < row.size() && !row.get(field).isEmpty())
        .map(row -> row.get(field))
        .findFirst();
  }
}
