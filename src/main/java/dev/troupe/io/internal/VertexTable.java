package dev.troupe.io.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import java.io.IOException;
import java.util.List;

/** A table with a row for each vertex, whose other columns become the attributes of a graph. */
public interface VertexTable {
  /** The table's attributes for the vertices of a graph. What does not match is noted. */
  List<AttributeColumn> attributesOf(
      Vertices graph, ReadOptionValues options, Diagnostics diagnostics) throws IOException;

  /** The attributes from the table that the options name, if they name one. */
  static List<AttributeColumn> join(
      ReadOptionValues options, Vertices graph, Diagnostics diagnostics) throws IOException {
    return options.vertexTable().isEmpty()
        ? List.of()
        : options.vertexTable().get().attributesOf(graph, options, diagnostics);
  }
}
