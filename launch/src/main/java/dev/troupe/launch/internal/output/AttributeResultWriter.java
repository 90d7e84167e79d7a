package dev.troupe.launch.internal.output;

import static dev.troupe.internal.InputChecks.require;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.AttributeColumn;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Adds attributes of each row's vertex as its last cells. Where that vertex's graph lacks an
 * attribute, as a pattern does, it is taken from the vertex's image.
 */
public final class AttributeResultWriter implements ResultWriter {

  private record Named(GraphSource graph, int vertex) {}

  private final ResultWriter writer;
  private final List<String> columns;
  private final List<String> shown;
  private final List<Named> vertices = new ArrayList<>();
  private int column;

  /** The writer must have these columns, and then those of {@link #headings}. */
  public AttributeResultWriter(ResultWriter writer, List<String> columns, List<String> shown) {
    this.writer = writer;
    this.columns = columns;
    this.shown = shown;
  }

  /** The columns of a result with these attributes. */
  public static List<String> headings(List<String> columns, List<String> shown) {
    require(columns.contains("vertex"), "--show needs a result with the column vertex");
    List<String> all = new ArrayList<>(columns);
    for (String name : shown) {
      String heading = name;
      while (all.contains(heading)) {
        heading += "_";
      }
      all.add(heading);
    }
    return all;
  }

  @Override
  public ResultWriter vertex(Vertices graph, int vertex) throws IOException {
    if (graph instanceof GraphSource source
        && Set.of("vertex", "image").contains(columns.get(column))) {
      vertices.add(new Named(source, vertex));
    }
    writer.vertex(graph, vertex);
    return nextColumn();
  }

  @Override
  public ResultWriter text(String value) throws IOException {
    writer.text(value);
    return nextColumn();
  }

  @Override
  public ResultWriter integer(long value) throws IOException {
    writer.integer(value);
    return nextColumn();
  }

  @Override
  public ResultWriter number(double value) throws IOException {
    writer.number(value);
    return nextColumn();
  }

  @Override
  public ResultWriter number(BigDecimal value) throws IOException {
    writer.number(value);
    return nextColumn();
  }

  @Override
  public ResultWriter flag(boolean value) throws IOException {
    writer.flag(value);
    return nextColumn();
  }

  @Override
  public ResultWriter blank() throws IOException {
    writer.blank();
    return nextColumn();
  }

  @Override
  public void endRow() throws IOException {
    for (String name : shown) {
      writeAttribute(name);
    }
    writer.endRow();
    vertices.clear();
    column = 0;
  }

  @Override
  public void flush() throws IOException {
    writer.flush();
  }

  @Override
  public void finish() throws IOException {
    writer.finish();
  }

  private void writeAttribute(String name) throws IOException {
    for (Named named : vertices) {
      Optional<VertexAttribute> attribute = AttributeColumn.find(named.graph().attributes(), name);
      if (attribute.isPresent()) {
        writeValue(attribute.get().type(), attribute.get().of(named.vertex()).orElse(""));
        return;
      }
    }
    writer.blank();
  }

  private void writeValue(VertexAttribute.Type type, String value) throws IOException {
    if (value.isEmpty() || (type == VertexAttribute.Type.DECIMAL && value.equals("NaN"))) {
      writer.blank();
      return;
    }
    switch (type) {
      case TEXT -> writer.text(value);
      case INTEGER -> writer.integer(Long.parseLong(value));
      case DECIMAL -> writer.number(Double.parseDouble(value));
      case BOOLEAN -> writer.flag(Boolean.parseBoolean(value));
    }
  }

  private ResultWriter nextColumn() {
    column++;
    return this;
  }
}
