package dev.troupe.io.internal;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.VertexTableLayout;
import dev.troupe.io.internal.text.RowCursor;
import dev.troupe.io.internal.text.RowScanner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A vertex table in a file. Its attributes are text.
 *
 * @param name what messages call the file
 */
public record VertexTableFile(Path file, String name) implements VertexTable {
  @Override
  public List<AttributeColumn> attributesOf(
      Vertices graph, ReadOptionValues options, Diagnostics diagnostics) throws IOException {
    try (UnpackedInput input = UnpackedInput.open(file, name, (done, total) -> {});
        TableText content =
            TableText.ofList(
                input, options.encoding(), cell -> graph.find(cell).isPresent(), diagnostics)) {
      RowScanner text = new RowScanner(content.text());
      VertexTableLayout layout =
          VertexTableLayout.detect(
              text, content.options(), cell -> SideFile.find(graph, cell).isPresent());
      layout.doubts().warnings().forEach(doubt -> diagnostics.warn(text.name() + ": " + doubt));
      AttributeJoin join =
          new AttributeJoin(
              graph,
              layout.headings().get(layout.nameColumn()),
              layout.attributeColumns().stream().map(layout.headings()::get).toList());
      text.skipRows(layout.delimiter(), layout.rowsAboveData());
      text.forEachRow(layout.delimiter(), row -> add(row, layout, join));
      return join.finish(text.name(), attribute -> VertexAttribute.Type.TEXT, diagnostics);
    }
  }

  private static void add(RowCursor row, VertexTableLayout layout, AttributeJoin join) {
    if (row.count() > layout.headings().size()) {
      throw row.error(
          "this row has more cells than the table has columns; put any value that holds the delimiter in quotes");
    }
    join.add(
        row.has(layout.nameColumn()) ? row.text(layout.nameColumn()) : "",
        attribute -> {
          int column = layout.attributeColumns().get(attribute);
          return row.has(column) ? row.name(column) : "";
        },
        row::error);
  }
}
