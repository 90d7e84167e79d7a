package dev.troupe.io.internal.format.numbered;

import dev.troupe.graph.Merge;
import dev.troupe.graph.internal.build.CsrAssembler;
import dev.troupe.graph.internal.build.EdgeBatch;
import dev.troupe.graph.internal.build.EdgeBatches;
import dev.troupe.graph.internal.build.ListedEdgeLabels;
import dev.troupe.graph.internal.names.NameTable;
import dev.troupe.graph.internal.names.VertexNumbering;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.Diagnostics;
import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.text.Delimiter;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the labelled graphs of the subgraph-matching literature. Each has a {@code t} line, then
 * {@code v id label} for each vertex, and {@code e u v} for each edge, perhaps with a label. The
 * {@code t} line gives either {@code # name}, or the numbers of vertices and edges.
 */
public final class LabelledReader extends GraphRows {
  private static final class ListedGraph {
    final long line;
    final NameTable names = new NameTable();
    final Int2ObjectMap<String> labels = new Int2ObjectLinkedOpenHashMap<>();
    final EdgeBatches edges = new EdgeBatches(false);
    final ListedEdgeLabels edgeLabels = new ListedEdgeLabels();
    final StatedDegrees statedDegrees = new StatedDegrees();
    String name = "";
    long declaredVertices = -1;
    long declaredEdges = -1;

    ListedGraph(long line) {
      this.line = line;
    }
  }

  /** The first words of the lines in which gSpan and its ports say where a pattern occurs. */
  private static final Pattern MINING_RESULT = Pattern.compile("(?i)x:?|support:|where:|-{3,}");

  private final Diagnostics diagnostics;
  private @Nullable ListedGraph current;
  private boolean hasWarnedOfExtraField;

  public LabelledReader(RowScanner text, ReadOptionValues options, Diagnostics diagnostics) {
    super(text, Delimiter.BLANKS, options, diagnostics);
    this.diagnostics = diagnostics;
  }

  @Override
  void readRow(RowCursor row) {
    if (row.is(0, "t")) {
      endGraph();
      // gSpan's files end with "t # -1".
      if (!row.text(2).equals("-1")) {
        readTitle(graphAt(row), row);
      }
    } else if (row.is(0, "v") && row.has(1) && row.has(2)) {
      ListedGraph graph = graphAt(row);
      int code = row.code(1, graph.names);
      if (graph.labels.put(code, row.text(2)) != null) {
        throw row.error("the vertex " + MessageText.quote(row.text(1)) + " is declared twice");
      }
      // Many files give a vertex's degree after its label.
      long degree = row.natural(3);
      boolean statesDegree = degree >= 0 && row.text(3).equals(Long.toString(degree));
      if (statesDegree) {
        graph.statedDegrees.add(code, degree, text.line() + row.lineInBlock());
      }
      checkNothingFollows(row, statesDegree ? 4 : 3);
    } else if (row.is(0, "e") && row.has(1) && row.has(2)) {
      ListedGraph graph = graphAt(row);
      int source = declared(graph, row, 1);
      int target = declared(graph, row, 2);
      graph.edges.add(source, target);
      graph.edgeLabels.add(source, target, false, row.text(3), text.line() + row.lineInBlock());
      checkNothingFollows(row, 4);
    } else if (current != null && MINING_RESULT.matcher(row.text(0)).matches()) {
      diagnostics.note("lines of support and occurrences skipped");
    } else {
      throw row.error(
          "expected \"v VERTEX LABEL\" or \"e VERTEX VERTEX\", but found "
              + MessageText.quote(row.line()));
    }
  }

  @Override
  void endText() {
    if (current == null && !hasEmitted()) {
      diagnostics.warn(text.name() + ": the file lists no vertex");
      current = new ListedGraph(1);
    }
    endGraph();
  }

  private void checkNothingFollows(RowCursor row, int fields) {
    if (row.has(fields) && !hasWarnedOfExtraField) {
      warnOfExtraField(text.placeOf(row), row.text(fields));
    }
  }

  private void checkStatedDegrees(ListedGraph graph) {
    if (!hasWarnedOfExtraField) {
      graph
          .statedDegrees
          .firstOtherNumber(graph.edges.batches())
          .ifPresent(
              other -> warnOfExtraField(text.placeOf(other.line()), Long.toString(other.degree())));
    }
  }

  private void warnOfExtraField(String place, String field) {
    hasWarnedOfExtraField = true;
    diagnostics.warn(
        "%s: a label ends at the first blank, so %s is not read, here or on similar lines; if it is part of the label, write _ for the blank"
            .formatted(place, MessageText.quote(field)));
  }

  private ListedGraph graphAt(RowCursor row) {
    if (current == null) {
      current = new ListedGraph(text.line() + row.lineInBlock());
    }
    return current;
  }

  /** gSpan writes a pattern's support after its name, as in "t # 7 * 120". */
  private static void readTitle(ListedGraph graph, RowCursor row) {
    if (row.is(1, "#") && row.has(2)) {
      graph.name =
          row.text(3).equals("*")
              ? row.text(2)
              : String.join(" ", row.texts().subList(2, row.count()));
    } else if (row.beginsWith(1, '#')) {
      graph.name = row.rest(1).substring(1);
    } else {
      graph.declaredVertices = row.natural(1);
      graph.declaredEdges = row.natural(2);
    }
  }

  private void endGraph() {
    ListedGraph graph = current;
    if (graph != null) {
      current = null;
      checkSize(graph);
      checkStatedDegrees(graph);
      emit(graph.name, graph.line, (directed, merge) -> assemble(graph, directed, merge));
    }
  }

  /**
   * In some files the t line has the graph's number and its vertices, instead of its vertices and
   * edges.
   */
  private void checkSize(ListedGraph graph) {
    long listed = EdgeBatch.total(graph.edges.batches());
    boolean numbered =
        (graph.declaredVertices <= 1 || hasEmitted()) && graph.declaredEdges == graph.labels.size();
    if (graph.declaredVertices > 0
        && graph.declaredEdges >= 0
        && !numbered
        && (graph.declaredVertices != graph.labels.size() || graph.declaredEdges != listed)) {
      throw text.error(
          graph.line,
          "the t line declares %s and %s, but the file lists %s and %s"
              .formatted(
                  MessageText.vertices(graph.declaredVertices),
                  MessageText.count(graph.declaredEdges, "edge"),
                  MessageText.number(graph.labels.size()),
                  MessageText.number(listed)));
    }
  }

  private CsrAssembler.Assembly assemble(ListedGraph graph, boolean directed, Merge merge) {
    VertexNumbering numbering =
        VertexNumbering.apply(
            graph.names, graph.edges.batches(), graph.labels.keySet().toIntArray());
    String[] byVertex = new String[graph.labels.size()];
    graph
        .labels
        .int2ObjectEntrySet()
        .forEach(entry -> byVertex[numbering.vertexOf(entry.getIntKey())] = entry.getValue());
    return CsrAssembler.assemble(numbering.names(), directed, graph.edges.batches(), merge)
        .map(
            plain ->
                graph.edgeLabels.applyTo(
                    plain.withLabels(v -> byVertex[v]), numbering::vertexOf, text::error));
  }

  private static int declared(ListedGraph graph, RowCursor row, int field) {
    int code = row.code(field, graph.names);
    if (!graph.labels.containsKey(code)) {
      throw row.error("no v line above declares the vertex " + MessageText.quote(row.text(field)));
    }
    return code;
  }
}
