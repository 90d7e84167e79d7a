package dev.troupe.io.internal;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.internal.MessageText;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Matches the rows of a {@link VertexTable} with the vertices of a graph, by their names. */
public final class AttributeJoin {
  private final Vertices graph;
  private final String nameHeading;
  private final List<String> headings;

  /** For each attribute and vertex, the value, or null if the table lacks the vertex. */
  private final String[][] values;

  private final BitSet listed = new BitSet();
  private final Map<String, String> distinctValues = new HashMap<>();
  private long otherNames;
  private String firstOtherName = "";

  /** Takes the heading of the column of names, and those of the attributes. */
  public AttributeJoin(Vertices graph, String nameHeading, List<String> headings) {
    this.graph = graph;
    this.nameHeading = nameHeading;
    this.headings = headings;
    values = new String[headings.size()][graph.vertexCount()];
  }

  /**
   * Adds a row, in which an empty cell is an empty text.
   *
   * @param cells gives the row's value of each attribute
   * @param error makes an error that names the row
   */
  public void add(
      String name, IntFunction<String> cells, Function<String, RuntimeException> error) {
    if (name.isEmpty()) {
      throw error.apply(
          "this row names no vertex in column "
              + MessageText.quote(nameHeading)
              + "; complete it, or remove it");
    }
    OptionalInt found = SideFile.find(graph, name);
    if (found.isEmpty()) {
      firstOtherName = otherNames++ == 0 ? name : firstOtherName;
      return;
    }
    int vertex = found.getAsInt();
    for (int i = 0; i < values.length; i++) {
      String value = distinctValues.computeIfAbsent(cells.apply(i), text -> text);
      if (listed.get(vertex) && !value.equals(values[i][vertex])) {
        throw error.apply(
            "the vertex %s is listed again, with another %s; keep one row"
                .formatted(MessageText.quote(name), MessageText.quote(headings.get(i))));
      }
      values[i][vertex] = value;
    }
    listed.set(vertex);
  }

  /** Notes what did not match, and returns the attributes with these types. */
  public List<AttributeColumn> finish(
      String table, IntFunction<VertexAttribute.Type> types, Diagnostics diagnostics) {
    report(table, diagnostics);
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                AttributeColumn.of(
                    headings.get(i),
                    types.apply(i),
                    graph.vertexCount(),
                    v -> listed.get(v) ? values[i][v] : ""))
        .toList();
  }

  private void report(String table, Diagnostics diagnostics) {
    int unlisted = graph.vertexCount() - listed.cardinality();
    diagnostics.note(
        "%s joined from %s by column %s"
            .formatted(
                MessageText.count(values.length, "attribute"),
                table,
                MessageText.quote(nameHeading)));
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
          table
              + ": most of its names, such as "
              + MessageText.quote(firstOtherName)
              + ", are no vertices, and most vertices get no row; write the names as the graph's file does");
    }
  }
}
