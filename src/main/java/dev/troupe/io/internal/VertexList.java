package dev.troupe.io.internal;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Vertices;
import dev.troupe.internal.MessageText;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Rows that accompany a graph, and list vertices, pairs of vertices, labels or communities. */
public abstract class VertexList {
  /**
   * One row. Columns are numbered from 0 in the order of the request, not by their position in the
   * input.
   */
  public interface Row {
    /** The vertex that a column names; an unknown one is an error at this row. */
    int vertex(int column);

    String text(int column);

    /** Creates an error that names this row. */
    RuntimeException error(String message);
  }

  protected final Vertices graph;
  private final String name;

  /** Takes the graph whose vertices are listed, and what messages call the list. */
  protected VertexList(Vertices graph, String name) {
    this.graph = graph;
    this.name = name;
  }

  /** Calls {@code reader} for each row, in order. */
  public abstract void forEachRow(Consumer<Row> reader) throws IOException;

  /** The vertices that the rows name, in their order. */
  public final int[] vertices() throws IOException {
    IntArrayList vertices = new IntArrayList();
    forEachRow(row -> vertices.add(row.vertex(0)));
    return vertices.toIntArray();
  }

  /** The label or community of each vertex, which the rows must give exactly once. */
  public final String[] groups() throws IOException {
    String[] groups = new String[graph.vertexCount()];
    forEachRow(
        row -> {
          int vertex = row.vertex(0);
          if (groups[vertex] != null) {
            throw row.error(
                "the vertex " + MessageText.quote(graph.name(vertex)) + " is listed twice");
          }
          groups[vertex] = row.text(1);
        });
    int[] missing = IntStream.range(0, groups.length).filter(v -> groups[v] == null).toArray();
    if (missing.length > 0) {
      throw new BadInputException(
          name
              + ": the vertex "
              + MessageText.quote(graph.name(missing[0]))
              + " is missing"
              + (missing.length > 1
                  ? ", and " + MessageText.number(missing.length - 1L) + " more"
                  : "")
              + "; list every vertex once");
    }
    return groups;
  }
}
