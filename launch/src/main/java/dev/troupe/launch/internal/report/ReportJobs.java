package dev.troupe.launch.internal.report;

import dev.troupe.bfs.BfsTree;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.internal.Rng;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.Communities;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Spread;
import dev.troupe.launch.internal.JobRunner;
import dev.troupe.spread.internal.SirSimulation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Runs the jobs that a report needs, and holds their results. The jobs are sized to finish within
 * minutes.
 *
 * @param radius the hops that GLR's betweenness was limited to, or 0
 * @param sample the vertices whose outbreaks were simulated
 */
public record ReportJobs(
    Graph graph,
    Scores expectedForce,
    int radius,
    GatewayRanks ranks,
    double beta,
    int runs,
    Scores outbreaks,
    int[] sample,
    BfsTree search) {
  private static final int SAMPLE = 1000;
  private static final int FEWEST_RUNS = 50;

  /** The work allowed for betweenness and for the simulation, each, measured in arcs read. */
  private static final double BUDGET = 1e10;

  public static ReportJobs of(Graph graph, JobRunner jobRunner, long seed) {
    int n = graph.vertexCount();
    Scores expectedForce = jobRunner.run(ExpectedForce.of(graph));
    Partition partition = jobRunner.run(Communities.of(graph).seed(seed));
    GatewayLocalRank exact = GatewayLocalRank.of(graph).partition(partition);
    int radius = betweennessCost(graph, partition) > BUDGET ? 2 : 0;
    int[] sample = Arrays.stream(new Rng(seed).permutation(n)).limit(SAMPLE).sorted().toArray();
    int runs =
        (int)
            Math.max(
                FEWEST_RUNS,
                Math.min(SirSimulation.RUNS, BUDGET / (8.0 * (double) (n + graph.edgeCount()))));
    Spread spread = Spread.of(graph).only(sample).runs(runs).seed(seed);
    return new ReportJobs(
        graph,
        expectedForce,
        radius,
        jobRunner.run(radius > 0 ? exact.radius(radius) : exact),
        spread.beta(),
        runs,
        jobRunner.run(spread),
        sample,
        jobRunner.run(BreadthFirst.from(graph, expectedForce.ranking().findFirst().orElseThrow())));
  }

  /**
   * Kendall's τ between each score and the simulated outbreak sizes, over the sample. It is NaN if
   * all values of either are tied.
   */
  public Map<String, Double> taus() {
    Map<String, Double> taus = new LinkedHashMap<>();
    taus.put("exf", tau(expectedForce::of));
    taus.put("glr", tau(ranks::of));
    taus.put("degree", tau(graph::outDegree));
    return taus;
  }

  private double tau(IntToDoubleFunction score) {
    return KendallTau.tau(
        Arrays.stream(sample).mapToDouble(score).toArray(),
        Arrays.stream(sample).mapToDouble(outbreaks::of).toArray());
  }

  private static double betweennessCost(Graph graph, Partition partition) {
    int[] sizes = ((ArrayPartition) partition).sizes();
    return IntStream.range(0, graph.vertexCount())
        .mapToDouble(v -> (1.0 + graph.outDegree(v)) * sizes[partition.community(v)])
        .sum();
  }
}
