package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.LoopbackNodes;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Graphs;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.Job;
import dev.troupe.job.JobStats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Measures the overhead of running on a cluster, and whether the nodes leak memory. */
public final class ClusterSuite {
  private ClusterSuite() {}

  public static void overhead(BenchContext bench) throws Exception {
    Graph graph = Graphs.read(BfsSuite.kronecker(bench));
    int source =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> graph.outDegree(v) > 100)
            .findFirst()
            .orElseThrow();
    try (LoopbackNodes nodes = new LoopbackNodes(bench, 2, 1);
        Troupe cluster = Troupe.cluster(nodes.addresses());
        Troupe inProcess = BenchContext.local(2)) {
      for (Job<?> job : List.of(ExpectedForce.of(graph), BreadthFirst.from(graph, source))) {
        String name = job.getClass().getSimpleName();
        bench.report(name + ", first run on the nodes", traffic(cluster.submit(job).stats()));
        List<JobStats> runs = new ArrayList<>();
        bench.compare(
            name + ", two nodes against two workers",
            () -> {
              JobStats run = cluster.submit(job).stats();
              runs.add(run);
              return millis(run);
            },
            () -> millis(inProcess.submit(job).stats()));
        bench.report(name + ", later runs", traffic(runs.get(runs.size() - 1)));
      }
    }
  }

  public static void tinyCommand(BenchContext bench) throws Exception {
    TimedCommand local = bench.job("exf", BenchContext.ROOT.resolve("launch/examples/harbour.csv"));
    try (LoopbackNodes nodes = new LoopbackNodes(bench, 2, 1)) {
      TimedCommand remote = local.with("--cluster", nodes.addresses());
      bench.report(
          "small graph, the nodes' first job",
          MedianAndRange.format(remote.run().millis()) + " ms");
      bench.compare(
          "small graph, whole process, cluster to local",
          () -> remote.run().millis(),
          () -> local.run().millis());
    }
  }

  public static void memory(BenchContext bench) throws Exception {
    Graph graph = Generators.connectedGnm(20_000, 100_000, 1);
    try (LoopbackNodes nodes = new LoopbackNodes(bench, 2, 1)) {
      for (int jobs = 40; jobs <= 200; jobs += 40) {
        try (Troupe troupe = Troupe.cluster(nodes.addresses())) {
          for (int i = 0; i < 20; i++) {
            troupe.run(ExpectedForce.of(graph));
            troupe.run(BreadthFirst.from(graph, i));
          }
        }
        bench.report(
            "a node's live heap after " + jobs + " jobs",
            MedianAndRange.format(nodes.liveMegabytes(0)) + " MB");
      }
    }
  }

  static double millis(JobStats stats) {
    return BenchContext.millis(stats.elapsed());
  }

  private static String traffic(JobStats stats) {
    return MedianAndRange.format(millis(stats))
        + " ms, "
        + MessageText.megabytes(stats.networkBytes())
        + " in "
        + MessageText.count(stats.networkMessages(), "message")
        + ", "
        + MessageText.count(
            stats.workers().stream().mapToLong(JobStats.Worker::tasks).sum(), "task")
        + ", by phase "
        + stats.phases();
  }
}
