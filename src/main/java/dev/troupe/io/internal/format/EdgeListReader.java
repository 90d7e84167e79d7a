package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.EdgePool;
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
  /** Receives edges between name codes: the rows of type "Undirected", and apart the others. */
  @FunctionalInterface
  public interface Sink {
    void accept(List<EdgeBatch> arcs, List<EdgeBatch> edges) throws IOException;
  }

  /** What a block held. */
  private static final class Tally {
    long arcs;
    long edges;
    long comments;
    int widestRow;
  }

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

  private final EdgePool arcs = new EdgePool();
  private final EdgePool edges = new EdgePool();
  private final Tally total = new Tally();
  private long handedOn;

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
        Long.MAX_VALUE,
        (someArcs, someEdges) -> {
          arcs.addAll(someArcs);
          edges.addAll(someEdges);
        });
    return Draft.ofCodes(reader.names, new int[0], arcs, edges, findings);
  }

  public boolean readsWeights() {
    return weights.reads();
  }

  public NameTable names() {
    return names;
  }

  /** Reads the edges, and hands them on whenever it holds this many, and at the end. */
  public void stream(long most, Sink sink) throws IOException {
    text.parse(
        table.delimiter(),
        rows -> {
          Tally tally = new Tally();
          int lines = rows.estimateLines();
          arcs.fill(
              lines,
              someArcs ->
                  edges.fill(
                      typeField < 0 ? 0 : lines,
                      someEdges -> parse(rows, someArcs, someEdges, tally)));
          return tally;
        },
        (tally, firstLine) -> {
          total.arcs += tally.arcs;
          total.edges += tally.edges;
          total.comments += tally.comments;
          total.widestRow = Math.max(total.widestRow, tally.widestRow);
          if (total.arcs + total.edges - handedOn >= most) {
            handedOn = total.arcs + total.edges;
            sink.accept(arcs.drain(), edges.drain());
          }
        });
    sink.accept(arcs.drain(), edges.drain());
    report();
  }

  private void parse(Rows rows, EdgeBatch someArcs, EdgeBatch someEdges, Tally tally) {
    boolean plain =
        sourceField == 0
            && targetField == 1
            && !weights.reads()
            && !comments.bipartite()
            && typeField < 0;
    int arcsBefore = someArcs.size();
    int edgesBefore = someEdges.size();
    while (true) {
      if (plain) {
        rows.takePlainPairs(someArcs, 0, Integer.MAX_VALUE);
      }
      if (!rows.nextLine()) {
        break;
      }
      if (rows.count() > 0) {
        tally.widestRow = Math.max(tally.widestRow, rows.count());
        parseRow(rows, isUndirected(rows) ? someEdges : someArcs);
      } else if (rows.isComment()) {
        tally.comments++;
      }
    }
    tally.arcs = (long) someArcs.size() - arcsBefore;
    tally.edges = (long) someEdges.size() - edgesBefore;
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
      findings.states(total.arcs > 0, "so in its type column");
    }
    if (table.titleRows() > 0) {
      findings.note(Words.count(table.titleRows(), "title row") + " skipped");
    }
    if (!table.header().isEmpty() && Column.SOURCE.in(table.header()) < 0) {
      findings.note(
          "the row " + Words.quote(String.join(" ", table.header())) + " taken as a header");
    }
    if (total.comments > 0) {
      findings.note(Words.count(total.comments, "comment line") + " among the edges skipped");
    }
    int unused = total.widestRow - 2 - (hasWeights ? 1 : 0) - (typeField >= 0 ? 1 : 0);
    if (unused > 0) {
      findings.note(Words.count(unused, "further column") + " ignored");
    }
    if (comments.bipartite()) {
      findings.note("bipartite, so the second column's names begin with R");
    }
    long rows = total.arcs + total.edges;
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
