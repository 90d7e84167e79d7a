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
import dev.troupe.io.internal.text.TextInput;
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

  private final TextInput text;
  private final Diagnostics findings;
  private final Delimiter delimiter;
  private final Layout.EdgeTable table;
  private final NameTable names = new NameTable();
  private final EdgeRowParser parser;
  private final EdgeListReport report;
  private final ConcurrentEdgeBatches arcs = new ConcurrentEdgeBatches();
  private final ConcurrentEdgeBatches edges = new ConcurrentEdgeBatches();
  private final RowCounts total = new RowCounts();
  private long handedOn;

  public EdgeListReader(
      TextInput text,
      LayoutDetector.Decision decision,
      Layout.EdgeTable table,
      ReadOptionValues options,
      Diagnostics findings) {
    this.text = text;
    this.findings = findings;
    this.table = table;
    delimiter = decision.delimiter();
    EdgeListComments comments = EdgeListComments.of(decision.comments(), findings);
    ReadOptionValues asFileSays = options.bipartite(options.bipartite() || comments.bipartite());
    RowWeights weights = new RowWeights(text, table, options, findings);
    parser = new EdgeRowParser(table, delimiter, names, weights, asFileSays, findings);
    DeferredDoubtCheck suspicions =
        new DeferredDoubtCheck(
            comments.bipartite() ? List.of() : decision.doubts().suspicions(), names);
    report =
        new EdgeListReport(text.name(), table, weights, comments, suspicions, asFileSays, findings);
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
    return ParsedEdges.ofCodes(names, new int[0], allArcs, allEdges, findings)
        .checkingNames(this::checkNames);
  }

  public boolean readsWeights() {
    return report.weights().reads();
  }

  public NameTable names() {
    return names;
  }

  /**
   * Reads the edges, and passes them to the sink whenever at least {@code most} have accumulated,
   * and at the end.
   */
  public void stream(long most, Sink sink) throws IOException {
    text.parse(
        delimiter,
        rows -> {
          RowCounts tally = new RowCounts();
          int lines = rows.estimateLines();
          arcs.fill(
              lines,
              someArcs ->
                  edges.fill(
                      table.directionColumn().isEmpty() ? 0 : lines,
                      someEdges -> parser.parse(rows, someArcs, someEdges, tally)));
          return tally;
        },
        (tally, firstLine) -> {
          total.add(tally, firstLine);
          if (total.rows() - handedOn >= most) {
            handOn(sink);
          }
        });
    handOn(sink);
    report.ofRows(total);
  }

  /** Warns of vertex names that look like mistakes. Call it once all names are known. */
  public void checkNames(VertexNames all) {

    report.ofNames(all, total);
  }

  private void handOn(Sink sink) throws IOException {
    handedOn = total.rows();
    List<EdgeBatch> someArcs = arcs.drain();
    List<EdgeBatch> someEdges = edges.drain();
    for (EdgeBatch batch : Stream.concat(someArcs.stream(), someEdges.stream()).toList()) {
      report.suspicions().accept(batch);
      Optional<String> clash = parser.nameInBothColumns(batch);
      if (clash.isPresent()) {
        throw text.error(BipartiteNames.clash(clash.get()));
      }
    }
    sink.accept(someArcs, someEdges);
  }
}
