package dev.troupe.io.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.internal.MessageText;
import dev.troupe.io.LoadedGraph;
import java.util.List;

/** What a summary says of a graph, which need not be in memory. */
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

  public static GraphSummary of(GraphSource graph, String reason, List<String> notes) {
    return new GraphSummary(
        graph.vertexCount(),
        graph.edgeCount(),
        new StatedDirection(graph.isDirected(), reason),
        notes,
        List.of());
  }

  public String headline() {
    return MessageText.graph(vertices, edges, direction.directed())
        + " ("
        + direction.reason()
        + ")";
  }
}
