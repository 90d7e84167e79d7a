package dev.troupe.io.internal;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.internal.MessageText;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.VertexTableLayout;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Joins a table with a row for each vertex to a graph. Its other columns become attributes of text.
 */
public final class VertexTable {

  private final Vertices graph;
  private final VertexTableLayout layout;

  /** For each attribute and vertex, the value, or null if the table lacks the vertex. */
  private final String[][] values;

  private final BitSet listed = new BitSet();
  private final Map<String, String> distinctValues = new HashMap<>();
  private long otherNames;
  private String firstOtherName = "";

  private VertexTable(Vertices graph, VertexTableLayout layout) {
    this.graph = graph;
    this.layout = layout;
    values = new String[layout.attributeColumns().size()][graph.vertexCount()];
  }

  /** The attributes from the table that the options name, if they name one. */
  public static List<AttributeColumn> join(
      ReadOptionValues options, Vertices graph, Diagnostics diagnostics) throws IOException {
    if (options.vertexTable().isEmpty()) {
      return List.of();
    }
    try (UnpackedInput input =
            UnpackedInput.open(options.vertexTable().get(), (done, total) -> {});
        TableText content =
            TableText.ofList(
                input, options.encoding(), name -> graph.find(name).isPresent(), diagnostics)) {
      RowScanner text = new RowScanner(content.text());
      VertexTableLayout layout =
          VertexTableLayout.detect(
              text, content.options(), name -> SideFile.find(graph, name).isPresent());
      layout.doubts().warnings().forEach(doubt -> diagnostics.warn(text.name() + ": " + doubt));

      VertexTable table = new VertexTable(graph, layout);
      text.skipRows(layout.delimiter(), layout.rowsAboveData());
      text.forEachRow(layout.delimiter(), table::readRow);
      table.report(text.name(), diagnostics);
      return IntStream.range(0, table.values.length).mapToObj(table::attribute).toList();
    }
  }

  private void readRow(RowCursor row) {
    if (row.count() > layout.headings().size()) {
      throw row.error(
          "this row has more cells than the table has columns; put any value that holds the delimiter in quotes");
    } else if (!row.has(layout.nameColumn())) {
      throw row.error(
          "this row names no vertex in column "
              + MessageText.quote(layout.headings().get(layout.nameColumn()))
              + "; complete it, or remove it");
    }
    String name = row.text(layout.nameColumn());
    OptionalInt found = SideFile.find(graph, name);
    if (found.isEmpty()) {
      firstOtherName = otherNames++ == 0 ? name : firstOtherName;
      return;
    }

    int vertex = found.getAsInt();
    for (int i = 0; i < values.length; i++) {
      int column = layout.attributeColumns().get(i);
      String value =
          row.has(column) ? distinctValues.computeIfAbsent(row.name(column), text -> text) : "";
      if (listed.get(vertex) && !value.equals(values[i][vertex])) {
        throw row.error(
            "the vertex %s is listed again, with another %s; keep one row"
                .formatted(
                    MessageText.quote(name), MessageText.quote(layout.headings().get(column))));
      }
      values[i][vertex] = value;
    }
    listed.set(vertex);
  }

  private void report(String file, Diagnostics diagnostics) {
    int unlisted = graph.vertexCount() - listed.cardinality();
    diagnostics.note(
        "%s joined from %s by column %s"
            .formatted(
                MessageText.count(values.length, "attribute"),
                file,
                MessageText.quote(layout.headings().get(layout.nameColumn()))));
    if (otherNames > 0) {
      diagnostics.note(
          "the graph lacks %s of the vertex table, such as %s"
              .formatted(MessageText.count(otherNames, "name"), MessageText.quote(firstOtherName)));
    }
    if (unlisted > 0) {
      diagnostics.note(
          "the vertex table lacks %s of the graph, such as %s"
              .formatted(
                  MessageText.vertices(unlisted),
                  MessageText.quote(graph.name(listed.nextClearBit(0)))));
    }
    if (listed.cardinality() < Math.min(unlisted, otherNames)) {
      diagnostics.warn(
          file
              + ": most of its names, such as "
              + MessageText.quote(firstOtherName)
              + ", are no vertices, and most vertices get no row; write the names as the graph's file does");
    }
  }

  private AttributeColumn attribute(int index) {
    String name = layout.headings().get(layout.attributeColumns().get(index));
    return AttributeColumn.of(
        name,
        VertexAttribute.Type.TEXT,
        graph.vertexCount(),
        v -> listed.get(v) ? values[index][v] : "");
  }
}
