package dev.troupe.io.internal;

import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Suggestions;
import dev.troupe.internal.Words;
import dev.troupe.io.internal.text.Column;
import dev.troupe.io.internal.text.Marks;
import dev.troupe.io.internal.text.Rows;
import dev.troupe.io.internal.text.Table;
import dev.troupe.io.internal.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list that goes with a graph: vertices, pairs, labels or communities. Read as an edge list is.
 */
public final class SideFile {
  /** One row, whose columns are counted in the order in which they were asked for. */
  public interface Row {
    /** The vertex that a column names; an unknown one is an error at this line. */
    int vertex(int column);

    String text(int column);

    /** An error at this line. */
    RuntimeException fault(String message);
  }

  private SideFile() {}

  /** The vertices that a file names, one per line, in its order. */
  public static int[] vertices(Input input, Vertices graph) throws IOException {
    IntArrayList vertices = new IntArrayList();
    read(input, graph, List.of(Column.VERTEX), row -> vertices.add(row.vertex(0)));
    return vertices.toIntArray();
  }

  /** The label or community of each vertex, which the file must give exactly once. */
  public static String[] groups(Input input, Vertices graph) throws IOException {
    String[] groups = new String[graph.vertexCount()];
    read(
        input,
        graph,
        List.of(Column.VERTEX, Column.GROUP),
        row -> {
          int vertex = row.vertex(0);
          if (groups[vertex] != null) {
            throw row.fault("the vertex " + Words.quote(graph.name(vertex)) + " is listed twice");
          }
          groups[vertex] = row.text(1);
        });
    int[] missing = IntStream.range(0, groups.length).filter(v -> groups[v] == null).toArray();
    if (missing.length > 0) {
      throw input.error(
          "the vertex "
              + Words.quote(graph.name(missing[0]))
              + " is missing"
              + (missing.length > 1 ? ", and " + Words.number(missing.length - 1L) + " more" : "")
              + "; list every vertex once");
    }
    return groups;
  }

  /** Streams the rows to a reader, and closes the input. */
  public static void read(Input input, Vertices graph, List<Column> columns, Consumer<Row> reader)
      throws IOException {
    try (input) {
      TextInput text = new TextInput(input.asText());
      text.readComments();
      Table table =
          Table.open(text, columns, Reading.defaults(), name -> find(graph, name).isPresent());
      int[] fields =
          table.complete(
              columns.stream().mapToInt(column -> column.in(table.header())).toArray(),
              field -> false);
      text.forEachRow(table.delimiter(), rows -> reader.accept(new Fields(rows, fields, graph)));
    }
  }

  private static OptionalInt find(Vertices graph, String name) {
    OptionalInt exact = graph.find(name);
    if (exact.isPresent()) {
      return exact;
    }
    // Systems differ on whether an accent is a character of its own.
    String bare = Marks.isMarked(name) ? name.substring(1) : name;
    return Stream.of(
            bare,
            Normalizer.normalize(bare, Normalizer.Form.NFC),
            Normalizer.normalize(bare, Normalizer.Form.NFD))
        .flatMapToInt(form -> graph.find(form).stream())
        .findFirst();
  }

  private record Fields(Rows rows, int[] fields, Vertices graph) implements Row {
    @Override
    public int vertex(int column) {
      String name = field(column);
      return find(graph, name).orElseThrow(() -> fault(Suggestions.unknownVertex(graph, name)));
    }

    @Override
    public String text(int column) {
      String text = field(column);
      return Marks.isMarked(text) ? text.substring(1) : text;
    }

    @Override
    public RuntimeException fault(String message) {
      return rows.fault(message);
    }

    private String field(int column) {
      if (!rows.has(fields[column])) {
        throw fault(
            "column " + (fields[column] + 1) + " is missing from " + Words.quote(rows.line()));
      }
      return rows.text(fields[column]);
    }
  }
}
