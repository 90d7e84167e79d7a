package dev.troupe.io.internal;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.internal.Words;
import dev.troupe.io.LoadedGraph;
import java.util.List;

/** What a summary says of a graph, which need not be in memory. */
public record Account(
    int vertices, long edges, Direction direction, List<String> notes, List<String> warnings) {
  public static Account of(LoadedGraph loaded) {
    Graph graph = loaded.graph();
    return new Account(
        graph.vertexCount(),
        graph.edgeCount(),
        new Direction(graph.isDirected(), loaded.direction()),
        loaded.notes(),
        loaded.warnings());
  }

  public static Account of(GraphSource graph, String reason, List<String> notes) {
    return new Account(
        graph.vertexCount(),
        graph.edgeCount(),
        new Direction(graph.isDirected(), reason),
        notes,
        List.of());
  }

  public String headline() {
    return Words.graph(vertices, edges, direction.directed()) + " (" + direction.reason() + ")";
  }
}
