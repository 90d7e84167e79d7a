package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.EdgePool;
import dev.troupe.graph.internal.NameTable;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.text.Column;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.Table;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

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

  private final TextInput text;
  private final Findings findings;
  private final NameTable names = new NameTable();
  private final EdgeListComments comments;
  private final Table table;
  private final EdgeColumns columns;
  private final WeightRule weights;

  private final EdgePool arcs = new EdgePool();
  private final EdgePool edges = new EdgePool();
  private final Tally total = new Tally();
  private long handedOn;

  /** Reads up to the first edge. */
  public EdgeListReader(TextInput text, Reading options, Findings findings) throws IOException {
    this.text = text;
    this.findings = findings;
    comments = EdgeListComments.read(text, findings);
    table = Table.open(text, EdgeColumns.ENDS, options, name -> false);
    columns = EdgeColumns.of(table, options, text);
    weights = new WeightRule(options, columns.hasWeights(), columns.decimalComma(), findings);
  }

  public static Draft read(TextInput text, Reading options, Findings findings) throws IOException {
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
                      columns.type() < 0 ? 0 : lines,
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
        columns.source() == 0
            && columns.target() == 1
            && !weights.reads()
            && !comments.bipartite()
            && columns.type() < 0;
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
    if (!row.has(columns.source()) || !row.has(columns.target())) {
      throw row.fault(
          "an edge needs two vertices, but this row is "
              + Words.quote(row.line())
              + "; complete it, or begin it with #");
    }
    if (!table.header().isEmpty()
        && row.is(columns.source(), table.header().get(columns.source()))
        && row.is(columns.target(), table.header().get(columns.target()))) {
      findings.note("repeats of the header skipped");
      return;
    }
    int target =
        comments.bipartite()
            ? names.code("R" + row.text(columns.target()))
            : row.code(columns.target(), names);
    weights.add(into, row.code(columns.source(), names), target, row, columns.weight());
  }

  private boolean isUndirected(Rows row) {
    if (columns.type() < 0 || row.is(columns.type(), "directed")) {
      return false;
    }
    if (row.is(columns.type(), "undirected") || row.is(columns.type(), "mutual")) {
      return true;
    }
    if (row.is(columns.type(), "type")) {
      return false;
    }
    throw row.fault(
        "the type "
            + Words.quote(row.text(columns.type()))
            + " is neither Directed nor Undirected");
  }

  private void report() {
    if (columns.type() >= 0) {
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
    int unused =
        total.widestRow - 2 - (columns.hasWeights() ? 1 : 0) - (columns.type() >= 0 ? 1 : 0);
    if (unused > 0) {
      findings.note(Words.count(unused, "further column") + " ignored");
    }
    if (comments.bipartite()) {
      findings.note("bipartite, so the second column's names begin with R");
    }
    long rows = total.arcs + total.edges;
    if (rows == 0) {
      findings.warn(text.name() + ": the file lists no edge");
    } else if (rows < comments.promisedRows().orElse(0)) {
      findings.warn(
          "%s: its header counts %s, but it lists %s; is it cut short?"
              .formatted(
                  text.name(),
                  Words.count(comments.promisedRows().getAsLong(), "edge"),
                  Words.number(rows)));
    }
  }
}
