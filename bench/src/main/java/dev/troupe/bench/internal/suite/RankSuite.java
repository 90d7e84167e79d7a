package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.peer.PythonPeer;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Compares exact betweenness and closeness with igraph's, and times the report on large graphs of
 * several shapes.
 */
public final class RankSuite {
  private static final int VERTICES = 100_000;

  private RankSuite() {}

  public static void centralities(BenchContext bench) throws Exception {
    Optional<PythonPeer> igraph = PythonPeer.find(bench);
    Optional<Path> file = bench.dataset("deezer_europe");
    if (igraph.isPresent() && file.isPresent()) {
      Path text = bench.plainEdgeList(file.get(), "deezer_europe");
      for (String score : List.of("betweenness", "closeness")) {
        bench.compare(
            score + ", deezer_europe, cold",
            () -> bench.job("rank", text, "--by", score).coldMillis(),
            () -> igraph.get().millis(score, text));
      }
    }
  }

  public static void reports(BenchContext bench) throws Exception {
    Random random = new Random(1);
    report(bench, "star", GrownGraphs.of(Graph.undirected(), VERTICES, 1, v -> 0));
    report(bench, "path", GrownGraphs.of(Graph.undirected(), VERTICES, 1, v -> v - 1));
    report(bench, "DAG", GrownGraphs.of(Graph.directed(), VERTICES, 4, random::nextInt));
    report(bench, "grid", Generators.grid(250, VERTICES / 250));
    report(bench, "Holme-Kim", Generators.holmeKim(VERTICES, 4, 0.5, 1));
  }

  private static void report(BenchContext bench, String shape, Graph graph) throws Exception {
    Path file = bench.work().resolve("report.tgraph");
    Graphs.write(graph, file);
    bench.report(
        "report, " + shape + ", whole process",
        MedianAndRange.format(
            bench.job("report", file, "-o", bench.work().resolve("report.html")).run().millis()));
  }
}
