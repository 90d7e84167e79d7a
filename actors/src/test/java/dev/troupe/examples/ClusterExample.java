package dev.troupe.examples;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;

/** Counts a graph's triangles on a cluster. */
public final class ClusterExample {
  private ClusterExample() {}

  public static void main(String[] args) throws IOException {
    Graph graph = Graphs.read(Path.of(args[0]));
    try (Troupe troupe = Troupe.cluster(args[1])) {
      Job<BigInteger> job = PatternSearch.of(Generators.complete(3), graph).unique(true).count();
      Running<BigInteger> running = troupe.submit(job, Duration.ofMinutes(5));
      System.out.println(running.result() + " triangles");
    }
  }
}
