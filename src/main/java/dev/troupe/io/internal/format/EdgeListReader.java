package dev.troupe.io.internal.format;

import dev.troupe.graph.internal.EdgeBatch;
import dev.troupe.graph.internal.EdgePool;
import dev.troupe.graph.internal.NameTable;
import dev.troupe.graph.internal.Names;
import dev.troupe.io.internal.Draft;
import dev.troupe.io.internal.Findings;
import dev.troupe.io.internal.Reading;
import dev.troupe.io.internal.table.Bipartite;
import dev.troupe.io.internal.table.Layout;
import dev.troupe.io.internal.table.LayoutDetector;
import dev.troupe.io.internal.table.SuspicionCheck;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads an edge per row, on all cores: SNAP, KONECT, Network Repository, CSV and TSV. */
public final class EdgeListReader {
  /** Receives edges between name codes: the rows of type "Undirected", and apart the others. */
  @FunctionalInterface
  public interface Sink {
    void accept(List<EdgeBatch> arcs, List<EdgeBatch> edges) throws IOException;
  }

  private final TextInput text;
  private final Findings findings;
  private final Delimiter delimiter;
  private final Layout.EdgeTable table;
  private final NameTable names = new NameTable();
  private final EdgeRowParser parser;
  private final EdgeListReport report;
  private final EdgePool arcs = new EdgePool();
  private final EdgePool edges = new EdgePool();
  private final RowTally total = new RowTally();
  private long handedOn;

  EdgeListReader(
      TextInput text,
      LayoutDetector.Decision decision,
      Layout.EdgeTable table,
      Reading options,
      Findings findings) {
    this.text = text;
    this.findings = findings;
    this.table = table;
    delimiter = decision.delimiter();
    EdgeListComments comments = EdgeListComments.of(decision.comments(), findings);
    Reading asFileSays = options.bipartite(options.bipartite() || comments.bipartite());
    RowWeights weights = new RowWeights(text, table, options, findings);
    parser = new EdgeRowParser(table, delimiter, names, weights, asFileSays, findings);
    SuspicionCheck suspicions =
        new SuspicionCheck(
            comments.bipartite() ? List.of() : decision.doubts().suspicions(), names);
    report =
        new EdgeListReport(text.name(), table, weights, comments, suspicions, asFileSays, findings);
  }

  Draft read() throws IOException {
    List<EdgeBatch> allArcs = new ArrayList<>();
    List<EdgeBatch> allEdges = new ArrayList<>();
    stream(
        Long.MAX_VALUE,
        (someArcs, someEdges) -> {
          allArcs.addAll(someArcs);
          allEdges.addAll(someEdges);
        });
    return Draft.ofCodes(names, new int[0], allArcs, allEdges, findings)
        .checkingNames(this::checkNames);
  }

  public boolean readsWeights() {
    return report.weights().reads();
  }

  public NameTable names() {
    return names;
  }

  /** Reads the edges, and hands them on whenever it holds this many, and at the end. */
  public void stream(long most, Sink sink) throws IOException {
    text.parse(
        delimiter,
        rows -> {
          RowTally tally = new RowTally();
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

  /** Warns of names that were not meant as names, once all are known. */
  public void checkNames(Names all) {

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
        throw text.error(Bipartite.clash(clash.get()));
      }
    }
    sink.accept(someArcs, someEdges);
  }
}
