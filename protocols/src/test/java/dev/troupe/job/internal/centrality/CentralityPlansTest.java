package dev.troupe.job.internal.centrality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.centrality.internal.PageRank;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.Scores;
import dev.troupe.job.Betweenness;
import dev.troupe.job.Centrality;
import dev.troupe.job.Closeness;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.SliceCountingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CentralityPlansTest {
  private static final TaskSizes TINY = new TaskSizes(1, 1, 1, 1, 1);

  @Property(tries = 300, seed = "1")
  void degreeAndCoreNumberAgreeWithPeeling(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 30);
    Graph graph = sample.graph();
    assertThat(run(Centrality.degree(graph), graph, seed))
        .isEqualTo(each(sample, v -> sample.neighbours(v).length));
    double[] cores = new double[sample.size()];
    List<Integer> left = new ArrayList<>(IntStream.range(0, sample.size()).boxed().toList());
    for (int k = 0; !left.isEmpty(); ) {
      int least = k;
      List<Integer> weak =
          left.stream()
              .filter(v -> left.stream().filter(w -> joined(sample, v, w)).count() <= least)
              .toList();
      weak.forEach(v -> cores[v] = least);
      k += left.removeAll(weak) ? 0 : 1;
    }
    assertThat(run(Centrality.coreNumber(graph), graph, seed)).isEqualTo(cores);
  }

  @Property(tries = 200, seed = "1")
  void pageRankSolvesItsEquation(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 30);
    Graph graph = sample.graph();
    int n = sample.size();
    double[] ranks = run(Centrality.pageRank(graph), graph, seed);
    double[] stepped = each(sample, v -> 0.15 / n);
    for (int v = 0; v < n; v++) {
      int[] next =
          sample.neighbours(v).length == 0 ? IntStream.range(0, n).toArray() : sample.neighbours(v);
      for (int w : next) {
        stepped[w] += 0.85 * ranks[v] / next.length;
      }
    }
    assertThat(ranks).containsExactly(stepped, within(1e-10));
  }

  @Test
  void searchesThatShareNothingGiveTheClosenessOfALongPath() {
    int n = 5000;
    Graph path = Generators.shuffle(Generators.grid(1, n), 1);
    double[] expected =
        IntStream.range(0, n)
            .mapToDouble(i -> (n - 1) / (i * (i + 1) / 2.0 + (n - 1 - i) * (n - i) / 2.0))
            .sorted()
            .toArray();
    Scores scores = new SliceCountingPlanRunner(Long.MAX_VALUE).run(Closeness.of(path));

    assertThat(Arrays.stream(TestGraphs.values(scores, path)).sorted().toArray())
        .containsExactly(expected, within(1e-13));
  }

  @Test
  void conjugateGradientsGiveTheRanksOfTheVertexProgram() {
    for (Graph graph :
        List.of(
            Generators.kronecker(11, 4, 1),
            Generators.grid(1, 3000),
            Generators.barabasiAlbert(2001, 2000, 1))) {
      assertThat(run(Centrality.pageRank(graph), graph, 1))
          .usingComparatorWithPrecision(1e-11)
          .containsExactly(
              TestGraphs.values(
                  new SliceCountingPlanRunner(Long.MAX_VALUE)
                      .run(VertexJobs.program(graph, new PageRank())),
                  graph));
    }
  }

  @Property(tries = 200, seed = "1")
  void theEigenvectorIsTheLimitOfSquaringTheMatrix(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 14);
    int n = sample.size();
    double[][] power =
        IntStream.range(0, n)
            .mapToObj(v -> each(sample, w -> v == w || joined(sample, v, w) ? 1 : 0))
            .toArray(double[][]::new);
    for (int step = 0; step < 18; step++) {
      double[][] last = power;
      double scale = Stream.of(last).flatMapToDouble(Arrays::stream).max().orElse(1);
      power =
          Stream.of(last)
              .map(
                  row ->
                      each(
                          sample,
                          w ->
                              Arrays.stream(each(sample, v -> row[v] / scale * last[v][w] / scale))
                                  .sum()))
              .toArray(double[][]::new);
    }
    double[] sums = Stream.of(power).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double greatest = Arrays.stream(sums).max().orElse(1);
    IteratedScores found = ShufflingPlanRunner.run(Centrality.eigenvector(sample.graph()), seed);
    assertThat(found.hasConverged()).isTrue();
    assertThat(each(sample, found::of))
        .containsExactly(each(sample, v -> sums[v] / greatest), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 5201})
  void theEigenvectorOfALongPathIsASineWave(int n) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(1, true).withLongSlices();

    IteratedScores found =
        runner.run(
            PlannedJob.of(Centrality.eigenvector(Generators.grid(1, n)))
                .plan(runner, TaskSizes.STANDARD));

    assertThat(found.hasConverged()).isTrue();
    assertThat(IntStream.range(0, n).mapToDouble(found::of).toArray())
        .containsExactly(
            IntStream.range(0, n).mapToDouble(v -> Math.sin(Math.PI * (v + 1) / (n + 1))).toArray(),
            within(1e-5));
  }

  @Test
  void theEigenvectorOfTwoUnequalSidesConverges() {
    GraphBuilder sides = Graph.undirected().edge("apart", "alone");
    IntStream.range(0, 50 * 800).forEach(i -> sides.edge("f" + i % 50, "u" + i / 50));

    IteratedScores found = ShufflingPlanRunner.run(Centrality.eigenvector(sides.build()), 1);

    assertThat(found.hasConverged()).isTrue();
    assertThat(found.of("u0")).isCloseTo(0.25, within(1e-10));
    assertThat(found.of("apart")).isZero();
  }

  @Property(tries = 200, seed = "1")
  void strengthAndClusteringAgreeWithTheirDefinitions(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 30);
    Graph graph = sample.graph();
    double[] clustering =
        each(
            sample,
            v -> {
              int[] around =
                  IntStream.range(0, graph.vertexCount())
                      .filter(w -> w != v && (graph.hasEdge(v, w) || graph.hasEdge(w, v)))
                      .toArray();
              long arcs =
                  IntStream.of(around)
                      .mapToLong(
                          a ->
                              IntStream.of(around)
                                  .filter(b -> a != b && graph.hasEdge(a, b))
                                  .count())
                      .sum();
              return around.length < 2 ? 0 : arcs / (around.length * (around.length - 1.0));
            });

    assertThat(each(sample, ShufflingPlanRunner.run(Centrality.clustering(graph), seed)::of))
        .containsExactly(clustering);
    assertThat(each(sample, ShufflingPlanRunner.run(Centrality.strength(graph), seed)::of))
        .containsExactly(
            each(
                sample,
                v ->
                    graph
                        .outNeighbours(v)
                        .mapToDouble(w -> graph.weight(v, w).orElseThrow())
                        .sum()),
            within(1e-6));
  }

  @Property(tries = 100, seed = "1")
  void lengthsCountAsManyHopsAsTheyAreLong(@ForAll long seed) {
    Graph plain = MatrixGraph.random(seed, 14).graph();
    Graph graph =
        plain.withWeights((v, w, old) -> 0.5 * (1 + (v * w + (plain.isDirected() ? v : 0)) % 3));
    int n = graph.vertexCount();
    double[][] distances = new double[n][n];
    double[][] paths = new double[n][n];
    for (int s = 0; s < n; s++) {
      Arrays.fill(distances[s], Double.POSITIVE_INFINITY);
      distances[s][s] = 0;
      paths[s][s] = 1;
      for (double reach = 0; reach < 2 * n; reach += 0.5) {
        for (int v = 0; v < n; v++) {
          for (int w : distances[s][v] == reach ? graph.outNeighbours(v).toArray() : new int[0]) {
            double through = reach + graph.weight(v, w).orElseThrow();
            paths[s][w] =
                through < distances[s][w]
                    ? paths[s][v]
                    : paths[s][w] + (through == distances[s][w] ? paths[s][v] : 0);
            distances[s][w] = Math.min(distances[s][w], through);
          }
        }
      }
    }

    Scores closeness = ShufflingPlanRunner.run(Closeness.of(graph).lengths(true), seed);
    Scores betweenness = ShufflingPlanRunner.run(Betweenness.of(graph).lengths(true), seed);

    for (int v = 0; v < n; v++) {
      double[] reached =
          Arrays.stream(distances[v]).filter(d -> d > 0 && Double.isFinite(d)).toArray();
      double through = 0;
      for (int pair = 0; pair < n * n; pair++) {
        int s = pair / n;
        int t = pair % n;
        through +=
            s != v
                    && t != v
                    && paths[s][t] > 0
                    && distances[s][v] + distances[v][t] == distances[s][t]
                ? paths[s][v] * paths[v][t] / paths[s][t]
                : 0;
      }
      assertThat(closeness.of(v))
          .isCloseTo(
              reached.length == 0
                  ? 0
                  : Math.pow(reached.length, 2) / (n - 1) / Arrays.stream(reached).sum(),
              within(1e-9));
      assertThat(betweenness.of(v))
          .isCloseTo(graph.isDirected() ? through : through / 2, within(1e-8));
    }
  }

  @Property(tries = 200, seed = "1")
  void closenessAndBetweennessAgreeWithAllDistances(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, seed % 5 == 0 ? 140 : 25);
    Graph graph = sample.graph();
    double[][] d = sample.distances(false);
    assertThat(run(Closeness.of(graph), graph, seed))
        .containsExactly(
            each(
                sample,
                v -> {
                  double[] reached =
                      Arrays.stream(d[v])
                          .filter(hops -> hops > 0 && Double.isFinite(hops))
                          .toArray();
                  return reached.length == 0
                      ? 0
                      : Math.pow(reached.length, 2)
                          / (sample.size() - 1)
                          / Arrays.stream(reached).sum();
                }),
            within(1e-12));
    double[] ordered = Oracles.betweenness(sample, false, Double.MAX_VALUE);
    assertThat(run(Betweenness.of(graph), graph, seed))
        .containsExactly(each(sample, v -> ordered[v] / (sample.directed() ? 1 : 2)), within(1e-6));
  }

  @Property(tries = 50, seed = "1")
  void aSampleGivesTheSameBitsForAnySplitAndIsExactIfItHoldsAll(@ForAll long seed) {
    Graph graph = MatrixGraph.random(seed, 90).graph();
    for (Job<Scores> job :
        List.of(Betweenness.of(graph).samples(9), Closeness.of(graph).samples(70))) {
      assertThat(run(job, graph, seed)).isEqualTo(run(job, graph, seed + 1));
    }
    assertThat(run(Betweenness.of(graph).samples(90), graph, seed))
        .isEqualTo(run(Betweenness.of(graph), graph, seed));
  }

  @Test
  void estimatesAverageToTheExactScores() {
    Graph graph = Generators.gnm(40, 50, 1);
    int draws = 400;
    double[] betweenness = new double[40];
    double[] closeness = new double[40];
    for (int seed = 0; seed < draws; seed++) {
      double[] between = run(Betweenness.of(graph).samples(20).seed(seed), graph, seed);
      double[] close = run(Closeness.of(graph).samples(20).seed(seed), graph, seed);
      Arrays.setAll(betweenness, v -> betweenness[v] + between[v] / draws);
      Arrays.setAll(closeness, v -> closeness[v] + close[v] / draws);
    }
    assertThat(betweenness).containsExactly(run(Betweenness.of(graph), graph, 1), within(5.0));
    assertThat(closeness).containsExactly(run(Closeness.of(graph), graph, 1), within(0.01));
  }

  @Test
  void verticesThatAreAlikeTie() {
    Graph ring = Generators.shuffle(Generators.newmanWatts(101, 6, 0, 1), 1);
    assertThat(Arrays.stream(run(Betweenness.of(ring), ring, 1)).distinct()).hasSize(1);
  }

  private static double[] run(Job<Scores> job, Graph graph, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0).withLongSlices();
    return TestGraphs.values(runner.run(PlannedJob.of(job).plan(runner, TINY)), graph);
  }

  private static double[] each(MatrixGraph sample, IntToDoubleFunction value) {
    return IntStream.range(0, sample.size()).mapToDouble(value).toArray();
  }

  private static boolean joined(MatrixGraph sample, int v, int w) {
    return v != w && (sample.has(v, w) || sample.has(w, v));
  }
}
