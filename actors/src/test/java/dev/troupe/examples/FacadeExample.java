package dev.troupe.examples;

import dev.troupe.Troupe;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.HubLabels;
import java.io.IOException;
import java.nio.file.Path;

/** Ranks a graph's spreaders, and measures the way between the top two. */
public final class FacadeExample {
  private FacadeExample() {}

  public static void main(String[] args) throws IOException {
    Graph graph = Graphs.read(Path.of(args[0]));
    try (Troupe troupe = Troupe.local()) {
      Scores scores = troupe.run(ExpectedForce.of(graph));
      int[] top = scores.ranking().limit(2).toArray();
      DistanceIndex index = troupe.run(HubLabels.of(graph).weighted(true));
      double distance = index.distance(top[0], top[1]);
      System.out.println(graph.name(top[0]) + " is " + distance + " from " + graph.name(top[1]));
    }
  }
}
