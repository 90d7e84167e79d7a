package dev.troupe.io.internal.format.edgelist;

import dev.troupe.graph.internal.build.ConcurrentEdgeBatches;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNames;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.table.BipartiteNames;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.LayoutDetector;
import dev.troupe.io.internal.table.doubt.DeferredDoubtCheck;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an edge per row, on all cores: SNAP, KONECT, Network Repository, CSV and TSV. */
public final class EdgeListReader {
  /**
   * Receives edges between name codes. {@code edges} has the rows whose type column says
   * "Undirected", and {@code arcs} all others.
   */
  @FunctionalInterface
  public interface Sink {
    void accept(List<EdgeBatch> arcs, List<EdgeBatch> edges) throws IOException;
  }

  private final RowScanner text;
  private final Diagnostics diagnostics;
  private final Delimiter delimiter;
  private final Layout.EdgeTable table;
  private final NameTable names = new NameTable();
  private final EdgeRowParser parser;
  private final RowLabels labels;
  private final EdgeListReport report;
  private final ConcurrentEdgeBatches arcs = new ConcurrentEdgeBatches();
  private final ConcurrentEdgeBatches edges = new ConcurrentEdgeBatches();
  private final RowCounts total = new RowCounts();
  private long flushedRows;

  public EdgeListReader(
      RowScanner text,
      LayoutDetector.Decision decision,
      Layout.EdgeTable table,
      ReadOptionValues options,
      Diagnostics diagnostics) {
    this.text = text;
    this.diagnostics = diagnostics;
    this.table = table;
    delimiter = decision.delimiter();
    labels = new RowLabels(text, table, options, diagnostics.edgeLabels());
    EdgeListComments comments = EdgeListComments.of(decision.comments(), diagnostics);
    ReadOptionValues asFileSays = options.bipartite(options.bipartite() || comments.bipartite());
    RowWeights weights = new RowWeights(text, table, options, diagnostics);
    parser = new EdgeRowParser(table, delimiter, names, weights, asFileSays, diagnostics);
    DeferredDoubtCheck deferredDoubts =
        new DeferredDoubtCheck(
            comments.bipartite() ? List.of() : decision.doubts().deferredDoubts(), names);
    report =
        new EdgeListReport(text, table, weights, comments, deferredDoubts, asFileSays, diagnostics);
  }

  public ParsedEdges read() throws IOException {
    List<EdgeBatch> allArcs = new ArrayList<>();
    List<EdgeBatch> allEdges = new ArrayList<>();
    stream(
        Long.MAX_VALUE,
        (someArcs, someEdges) -> {
          allArcs.addAll(someArcs);
          allEdges.addAll(someEdges);
        });
    return ParsedEdges.ofCodes(names, loneEnds(), allArcs, allEdges, diagnostics, labels::applyTo)
        .checkingNames(this::checkNames);
  }

  public boolean readsWeights() {
    return report.weights().readsWeights();
  }

  /** The codes of the names that rows with only one end have declared so far. */
  public int[] loneEnds() {
    return total.loneEnds.toIntArray();
  }

  public NameTable names() {
    return names;
  }

  /**
   * Reads the edges, and passes them to the sink whenever at least {@code most} have accumulated,
   * and at the end.
   */
  public void stream(long most, Sink sink) throws IOException {
    if (labels.areRead()) {
      readInOrder();
    } else {
      readOnAllCores(most, sink);
    }
    flushTo(sink);
    report.reportRows(total);
  }

  private void readInOrder() throws IOException {
    text.readPreamble(
        delimiter,
        row -> {
          RowCounts counts = new RowCounts();
          if (row.count() > 0) {
            arcs.fill(
                1,
                someArcs ->
                    edges.fill(1, someEdges -> readLabelledRow(row, someArcs, someEdges, counts)));
          } else if (row.isComment()) {
            parser.countComment(row, counts);
          }
          total.add(counts, text.line());
          return RowScanner.LineAction.TAKE;
        });
  }

  private void readLabelledRow(
      RowCursor row, EdgeBatch someArcs, EdgeBatch someEdges, RowCounts counts) {
    int arcsBefore = someArcs.size();
    int edgesBefore = someEdges.size();
    parser.parseRow(row, someArcs, someEdges, counts);
    counts.arcs = (long) someArcs.size() - arcsBefore;
    counts.edges = (long) someEdges.size() - edgesBefore;
    if (counts.rows() > 0) {
      labels.addLast(counts.edges > 0 ? someEdges : someArcs, counts.edges > 0, row);
    }
  }

  private void readOnAllCores(long most, Sink sink) throws IOException {
    text.parse(
        delimiter,
        rows -> {
          RowCounts blockCounts = new RowCounts();
          int lines = rows.estimateLines();
          arcs.fill(
              lines,
              someArcs ->
                  edges.fill(
                      table.directionColumn().isEmpty() ? 0 : lines,
                      someEdges -> parser.parse(rows, someArcs, someEdges, blockCounts)));
          return blockCounts;
        },
        (blockCounts, firstLine) -> {
          total.add(blockCounts, firstLine);
          if (total.rows() - flushedRows >= most) {
            flushTo(sink);
          }
        });
  }

  /** Warns of vertex names that look like mistakes. Call it once all names are known. */
  public void checkNames(VertexNames all) {

    report.reportNames(all, total);
  }

  private void flushTo(Sink sink) throws IOException {
    flushedRows = total.rows();
    List<EdgeBatch> someArcs = arcs.drain();
    List<EdgeBatch> someEdges = edges.drain();
    for (EdgeBatch batch : Stream.concat(someArcs.stream(), someEdges.stream()).toList()) {
      report.deferredDoubts().accept(batch);
      Optional<String> clash = parser.nameInBothColumns(batch);
      if (clash.isPresent()) {
        throw text.error(BipartiteNames.clash(clash.get()));
      }
    }
    sink.accept(someArcs, someEdges);
  }
}
