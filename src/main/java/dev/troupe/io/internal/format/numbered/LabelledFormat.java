package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.MessageText;
import dev.troupe.io.SpreadsheetGuard;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.FormatLosses;
import dev.troupe.io.internal.ParsedEdges;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.format.WeightRule;
import dev.troupe.io.internal.format.edgelist.EdgeListWriter;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import dev.troupe.io.internal.text.TextOutput;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the labelled graphs of the subgraph-matching literature: a {@code t} line, then
 * {@code v id label} for each vertex and {@code e u v} for each edge.
 */
public final class LabelledFormat {
  private final NameTable names = new NameTable();
  private final Int2ObjectMap<String> labels = new Int2ObjectLinkedOpenHashMap<>();
  private final EdgeBatches edges = new EdgeBatches(false);
  private @Nullable String edgeLabel;
  private boolean begun;
  private long declaredVertices = -1;
  private long declaredEdges = -1;

  private LabelledFormat() {}

  public static ParsedEdges read(RowScanner text, ReadOptionValues options, Diagnostics diagnostics)
      throws IOException {
    WeightRule.requireNone(text, options, diagnostics);
    LabelledFormat reader = new LabelledFormat();
    text.forEachRow(Delimiter.BLANKS, reader::readRow);
    long listed = EdgeBatch.total(reader.edges.batches());
    // In some files the t line has the graph's number and its vertex count, instead of the vertex
    // and edge counts.
    boolean numbered = reader.declaredVertices <= 1 && reader.declaredEdges == reader.labels.size();
    if (reader.declaredVertices > 0
        && reader.declaredEdges >= 0
        && !numbered
        && (reader.declaredVertices != reader.labels.size() || reader.declaredEdges != listed)) {
      throw text.error(
          "the t line declares %s and %s, but the file lists %s and %s"
              .formatted(
                  MessageText.vertices(reader.declaredVertices),
                  MessageText.count(reader.declaredEdges, "edge"),
                  MessageText.number(reader.labels.size()),
                  MessageText.number(listed)));
    }
    VertexNumbering numbering =
        VertexNumbering.apply(
            reader.names, reader.edges.batches(), reader.labels.keySet().toIntArray());
    String[] byVertex = new String[reader.labels.size()];
    reader
        .labels
        .int2ObjectEntrySet()
        .forEach(entry -> byVertex[numbering.vertexOf(entry.getIntKey())] = entry.getValue());
    return (directed, merge) -> {
      CsrAssembler.Assembly plain =
          CsrAssembler.assemble(numbering.names(), directed, reader.edges.batches(), merge);
      return new CsrAssembler.Assembly(
          plain.graph().withLabels(v -> byVertex[v]), plain.mergedEdges());
    };
  }

  public static void write(CsrGraph graph, TextOutput out, FormatLosses losses) throws IOException {
    losses.numbersFrom(0);
    losses.noWeights();
    losses.noDirectionMarker();
    if (!graph.isLabelled()) {
      losses.add("labelled needs a label for each vertex: all get 0");
    }
    out.put("t ")
        .natural(graph.vertexCount())
        .put(' ')
        .natural(graph.edgeCount() + graph.selfLoopCount())
        .put('\n');
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.put("v ")
          .natural(v)
          .put(' ')
          .put(
              EdgeListWriter.field(
                  graph.label(v).orElse("0"), Delimiter.BLANKS, SpreadsheetGuard.NONE, losses))
          .put(' ')
          .natural(graph.outDegree(v))
          .put('\n');
    }
    graph.forEachEdge((v, w, weight) -> out.put("e ").natural(v).put(' ').natural(w).put('\n'));
  }

  private void readRow(RowCursor row) {
    if (row.is(0, "t")) {
      if (begun && !row.text(2).equals("-1")) {
        throw row.error("a second graph begins here; give each a file of its own");
      } else if (!begun) {
        declaredVertices = row.natural(1);
        declaredEdges = row.natural(2);
      }
    } else if (row.is(0, "v") && row.has(1) && row.has(2)) {
      if (labels.put(row.code(1, names), row.text(2)) != null) {
        throw row.error("the vertex " + MessageText.quote(row.text(1)) + " is declared twice");
      }
    } else if (row.is(0, "e") && row.has(1) && row.has(2)) {
      if (edgeLabel != null && !edgeLabel.equals(row.text(3))) {
        throw row.error(
            "this edge's label differs from the first's, and edge labels are not supported; remove them");
      }
      edgeLabel = row.text(3);
      edges.add(declared(row, 1), declared(row, 2));
    } else {
      throw row.error(
          "expected \"v VERTEX LABEL\" or \"e VERTEX VERTEX\", but found "
              + MessageText.quote(row.line()));
    }
    begun = true;
  }

  private int declared(RowCursor row, int field) {
    int code = row.code(field, names);
    if (!labels.containsKey(code)) {
      throw row.error("no v line above declares the vertex " + MessageText.quote(row.text(field)));
    }
    return code;
  }
}
