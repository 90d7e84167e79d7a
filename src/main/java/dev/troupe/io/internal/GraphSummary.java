package dev.troupe.io.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.internal.MessageText;
import dev.troupe.io.LoadedGraph;
import java.util.List;

/**
 * The size and direction of a graph, with the notes and warnings from reading it. The graph itself
 * need not be in memory.
 */
public record GraphSummary(
    int vertices,
    long edges,
    StatedDirection direction,
    List<String> notes,
    List<String> warnings) {
  public static GraphSummary of(LoadedGraph loaded) {
    Graph graph = loaded.graph();
    return new GraphSummary(
        graph.vertexCount(),
        graph.edgeCount(),
        new StatedDirection(graph.isDirected(), loaded.direction()),
        loaded.notes(),
        loaded.warnings());
  }

  /** The summary of a graph that was not read from a file. */
  public static GraphSummary of(GraphSource graph, String reason) {
    return new GraphSummary(
        graph.vertexCount(),
        graph.edgeCount(),
        new StatedDirection(graph.isDirected(), reason),
        List.of(),
        List.of());
  }

  public String headline() {
    return MessageText.graph(vertices, edges, direction.directed())
        + " ("
        + direction.reason()
        + ")";
  }
}
