package dev.troupe.examples;

import dev.troupe.graph.Graph;
import dev.troupe.graph.JGraphTGraphs;
import dev.troupe.graph.Merge;
import java.util.List;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Builds a graph in each of three ways. */
public final class BuildingExample {
  private BuildingExample() {}

  public static void main(String[] args) {
    Graph byName =
        Graph.undirected()
            .edge("Quay", "Ferry", 1.5)
            .edge("Ferry", "Quay", 2.0)
            .vertex("Lighthouse")
            .merge(Merge.SUM)
            .build();

    Graph byNumber = Graph.directed(4, new int[] {0, 1, 2}, new int[] {1, 2, 3});

    SimpleGraph<String, DefaultEdge> original = new SimpleGraph<>(DefaultEdge.class);
    org.jgrapht.Graphs.addEdgeWithVertices(original, "Mill", "Dairy");
    Graph copied = JGraphTGraphs.copyOf(original);

    for (Graph graph : List.of(byName, byNumber, copied)) {
      System.out.println(graph.vertexCount() + " vertices, " + graph.edgeCount() + " edges");
    }
  }
}
