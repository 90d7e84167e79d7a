package dev.troupe.examples;

import dev.troupe.Troupe;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.job.VertexJobs;
import dev.troupe.vertex.VertexValues;
import java.io.IOException;
import java.nio.file.Path;

/** Runs a function and a program on a graph. */
public final class OwnCodeExample {
  private OwnCodeExample() {}

  public static void main(String[] args) throws IOException {
    Graph graph = Graphs.read(Path.of(args[0]));
    try (Troupe troupe = Troupe.local()) {
      Scores triangles = troupe.run(VertexJobs.function(graph, new Triangles()));
      VertexValues katz = troupe.run(VertexJobs.program(graph, new Katz(0.1, 100)));
      int top = katz.ranking().findFirst().orElseThrow();
      System.out.println(graph.name(top) + " leads, in " + triangles.of(top) + " triangles");
    }
  }
}
