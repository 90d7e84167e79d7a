package dev.troupe.bench.internal;

import dev.troupe.Troupe;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.internal.Words;
import dev.troupe.io.Graphs;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.Job;
import dev.troupe.job.JobStats;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a cluster costs, and whether its nodes leak. */
final class ClusterSuite {
  private ClusterSuite() {}

  static void overhead(Lab lab) throws Exception {
    Graph graph = Graphs.read(BfsSuite.kronecker(lab));
    int source =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> graph.outDegree(v) > 100)
            .findFirst()
            .orElseThrow();
    try (Nodes nodes = new Nodes(lab, 2, 1);
        Troupe far = Troupe.cluster(nodes.addresses());
        Troupe near = Lab.local(2)) {
      for (Job<?> job : List.of(ExpectedForce.of(graph), BreadthFirst.from(graph, source))) {
        String name = job.getClass().getSimpleName();
        lab.report(name + ", first run on the nodes", traffic(far.submit(job).stats()));
        List<JobStats> runs = new ArrayList<>();
        lab.compare(
            name + ", two nodes against two workers",
            () -> {
              JobStats run = far.submit(job).stats();
              runs.add(run);
              return millis(run);
            },
            () -> millis(near.submit(job).stats()));
        lab.report(name + ", later runs", traffic(runs.get(runs.size() - 1)));
      }
    }
  }

  static void tinyCommand(Lab lab) throws Exception {
    Program local = lab.job("exf", Lab.ROOT.resolve("launch/examples/harbour.csv"));
    try (Nodes nodes = new Nodes(lab, 2, 1)) {
      Program remote = local.with("--cluster", nodes.addresses());
      lab.report("small graph, the nodes' first job", Spread.show(remote.run().millis()) + " ms");
      lab.compare(
          "small graph, whole process, cluster to local",
          () -> remote.run().millis(),
          () -> local.run().millis());
    }
  }

  static void memory(Lab lab) throws Exception {
    Graph graph = Generators.connectedGnm(20_000, 100_000, 1);
    try (Nodes nodes = new Nodes(lab, 2, 1)) {
      for (int jobs = 40; jobs <= 200; jobs += 40) {
        try (Troupe troupe = Troupe.cluster(nodes.addresses())) {
          for (int i = 0; i < 20; i++) {
            troupe.run(ExpectedForce.of(graph));
            troupe.run(BreadthFirst.from(graph, i));
          }
        }
        lab.report(
            "a node's live heap after " + jobs + " jobs",
            Spread.show(nodes.liveMegabytes(0)) + " MB");
      }
    }
  }

  static double millis(JobStats stats) {
    return Lab.millis(stats.elapsed());
  }

  private static String traffic(JobStats stats) {
    return Spread.show(millis(stats))
        + " ms, "
        + Words.megabytes(stats.networkBytes())
        + " in "
        + Words.count(stats.networkMessages(), "message")
        + ", "
        + Words.count(stats.workers().stream().mapToLong(JobStats.Worker::tasks).sum(), "task")
        + ", by phase "
        + stats.phases();
  }
}
