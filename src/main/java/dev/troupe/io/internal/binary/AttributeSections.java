package dev.troupe.io.internal.binary;

import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.internal.AttributeColumn;
import dev.troupe.graph.internal.VertexLabels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and writes the vertex attributes of a {@code .tgraph}. They take sections 40 to 46. */
final class AttributeSections {

  private static final int TYPES = 40;
  private static final int NAMES = 41;
  private static final int VALUE_COUNTS = 43;
  private static final int VALUE_OF_VERTEX = 44;
  private static final int VALUES = 45;

  /** A type is stored as its place in this list. */
  private static final List<VertexAttribute.Type> STORED_TYPES =
      List.of(
          VertexAttribute.Type.TEXT,
          VertexAttribute.Type.INTEGER,
          VertexAttribute.Type.DECIMAL,
          VertexAttribute.Type.BOOLEAN);

  private AttributeSections() {}

  static void write(List<VertexAttribute> attributes, int vertices, PagedWriter out)
      throws IOException {
    if (attributes.isEmpty()) {
      return;
    }
    List<VertexLabels> columns =
        attributes.stream()
            .map(one -> VertexLabels.of(vertices, v -> one.of(v).orElse("")))
            .toList();
    out.section(TYPES)
        .put(attributes.stream().mapToInt(one -> STORED_TYPES.indexOf(one.type())).toArray());
    TgraphWriter.writeTexts(attributes.stream().map(VertexAttribute::name).toList(), NAMES, out);
    out.section(VALUE_COUNTS)
        .put(columns.stream().mapToInt(column -> column.distinct().size()).toArray());
    out.section(VALUE_OF_VERTEX);
    for (VertexLabels column : columns) {
      out.put(column.ofVertex());
    }
    TgraphWriter.writeTexts(
        columns.stream().flatMap(column -> column.distinct().stream()).toList(), VALUES, out);
  }

  static List<VertexAttribute> read(PagedFile file, int vertices) throws IOException {
    if (!file.has(TYPES)) {
      return List.of();
    }
    List<String> names = TgraphFile.readTexts(file, NAMES);
    List<String> values = TgraphFile.readTexts(file, VALUES);
    int[] types = file.ints(TYPES, 0, names.size());
    int[] counts = file.ints(VALUE_COUNTS, 0, names.size());

    List<VertexAttribute> attributes = new ArrayList<>();
    for (int i = 0, first = 0; i < names.size(); first += counts[i++]) {
      int count = counts[i];
      int[] ofVertex = file.ints(VALUE_OF_VERTEX, (long) i * vertices, vertices);
      file.require(
          types[i] >= 0
              && types[i] < STORED_TYPES.size()
              && count >= 0
              && count <= values.size() - first
              && Arrays.stream(ofVertex).allMatch(value -> value >= 0 && value < count),
          "wrong attributes");
      VertexLabels column = new VertexLabels(values.subList(first, first + count), ofVertex);
      attributes.add(
          AttributeColumn.of(names.get(i), STORED_TYPES.get(types[i]), vertices, column::of));
    }
    return attributes;
  }
}
