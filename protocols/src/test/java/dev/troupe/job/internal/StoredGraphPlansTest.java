package dev.troupe.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.components.VertexComponents;
import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.Centrality;
import dev.troupe.job.Components;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.exf.ExpectedForceSpec;
import dev.troupe.job.internal.exf.StreamedForcePlan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.SampleCode;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A graph on disk, cut into tiny ranges, must give the bits of the same graph in memory. */
class StoredGraphPlansTest {

  private static final TaskSizes TINY = new TaskSizes(1, 1, 1, 1, 1);

  private interface Check {
    void run(Graph loaded, StoredGraph stored);
  }

  @Property(tries = 150, seed = "1")
  void expectedForceHasTheSameBitsForPanelsOfAnySize(@ForAll long seed) throws IOException {
    withStored(
        sample(seed),
        (loaded, stored) -> {
          ShufflingPlanRunner runner = runner(seed);
          ExpectedForceSpec job =
              (ExpectedForceSpec) ExpectedForce.of(stored).modified(seed % 3 == 0);

          Scores scores =
              runner.run(new StreamedForcePlan(job, 1L << Math.floorMod(seed, 14), runner, TINY));

          assertThat(TestGraphs.values(scores, loaded))
              .isEqualTo(
                  TestGraphs.values(
                      run(ExpectedForce.of(loaded).modified(seed % 3 == 0), 0), loaded));
        });
  }

  @Property(tries = 100, seed = "1")
  void theCentralitiesAndAProgramWithWeightsHaveTheSameBits(@ForAll long seed) throws IOException {
    List<Function<GraphSource, Job<? extends Scores>>> jobs =
        List.of(
            Centrality::degree,
            Centrality::coreNumber,
            Centrality::pageRank,
            Centrality::eigenvector,
            graph -> VertexJobs.program(graph, new SampleCode.Distances(0)));
    // Eigenvector centrality may take thousands of rounds, so it gets few of the graphs.
    int kind = Math.floorMod(seed, 13);
    Function<GraphSource, Job<? extends Scores>> job =
        jobs.get(kind < jobs.size() ? kind : 1 + kind % 2);
    withStored(
        sample(seed),
        (loaded, stored) ->
            assertThat(TestGraphs.values(run(job.apply(stored), seed), loaded))
                .isEqualTo(TestGraphs.values(run(job.apply(loaded), 0), loaded)));
  }

  @Property(tries = 200, seed = "1")
  void componentsAreThoseOfTheTableOfDistances(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int n = random.nextInt(60);
    MatrixGraph sample =
        MatrixGraph.random(
            random, n, 2 * random.nextDouble() / Math.max(1, n), random.nextBoolean(), false);
    double[][] hops = sample.distances(false);
    int[] weak = IntStream.range(0, n).toArray();
    for (int pair = 0; pair < n * n * n; pair++) {
      int v = pair / n % n;
      int w = pair % n;
      if (Math.min(hops[v][w], hops[w][v]) == 1) {
        weak[v] = Math.min(weak[v], weak[w]);
      }
    }
    int[] strong =
        IntStream.range(0, n)
            .map(
                v ->
                    IntStream.range(0, n)
                        .filter(w -> hops[v][w] + hops[w][v] < Double.POSITIVE_INFINITY)
                        .min()
                        .orElseThrow())
            .toArray();

    withStored(
        sample.graph(),
        (loaded, stored) -> {
          assertComponents(run(Components.weak(stored), seed), weak);
          assertComponents(run(Components.weak(loaded), seed), weak);
          assertComponents(run(Components.strong(loaded), seed), strong);
        });
  }

  @Test
  void theCoresOfAPathTakeTasksByItsRangesAndNotByItsVertices() throws IOException {
    withStored(
        Generators.grid(1, 20_000),
        (loaded, stored) -> {
          ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(2);

          Scores cores =
              cluster.run(PlannedJob.of(Centrality.coreNumber(stored)).plan(cluster, TINY));

          assertThat(TestGraphs.values(cores, loaded)).containsOnly(1);
          assertThat(cluster.remoteResults()).hasSizeBetween(64, 200);
        });
  }

  @Test
  void weightedExpectedForceSaysThatItNeedsTheWholeGraph() throws IOException {
    withStored(
        TestGraphs.star(3),
        (loaded, stored) ->
            assertThatThrownBy(() -> ExpectedForce.of(stored).weighted(true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("whole graph"));
  }

  /** {@code earliest} has the earliest vertex of each vertex's component. */
  private static void assertComponents(VertexComponents found, int[] earliest) {
    List<Integer> firsts = IntStream.of(earliest).distinct().sorted().boxed().toList();
    assertThat(found.count()).isEqualTo(firsts.size());
    for (int v = 0; v < earliest.length; v++) {
      int first = earliest[v];
      assertThat(found.of(v)).isEqualTo(firsts.indexOf(first));
      assertThat(found.size(found.of(v)))
          .isEqualTo(IntStream.of(earliest).filter(other -> other == first).count());
    }
  }

  private static Graph sample(long seed) {
    return MatrixGraph.random(seed, 50).graph();
  }

  private static void withStored(Graph graph, Check check) throws IOException {
    Path file = Files.createTempFile("stored", ".tgraph");
    try {
      Graphs.write(graph, file);
      try (StoredGraph stored = Graphs.open(file)) {
        check.run(graph, stored);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static ShufflingPlanRunner runner(long seed) {
    return new ShufflingPlanRunner(seed, seed % 2 == 0).withLongSlices();
  }

  private static <R> R run(Job<R> job, long seed) {
    ShufflingPlanRunner runner = runner(seed);
    return runner.run(PlannedJob.of(job).plan(runner, TINY));
  }
}
