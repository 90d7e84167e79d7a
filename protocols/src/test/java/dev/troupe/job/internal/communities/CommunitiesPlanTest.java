package dev.troupe.job.internal.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.generate.Generators;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.job.Communities;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CommunitiesPlanTest {
  private static final TaskSizes TINY = new TaskSizes(1, 8, 1, 1, 8);

  @Property(tries = 400, seed = "1")
  void endsWithConnectedCommunitiesWhoseModularityIsThatOfTheDefinition(
      @ForAll long seed, @ForAll CommunityMethod method) {
    MatrixGraph sample = MatrixGraph.random(seed, 50);
    CsrGraph graph = sample.graph();
    double resolution = Math.floorMod(seed, 4) * 0.7;

    Communities job =
        Communities.of(graph)
            .method(method)
            .weighted(graph.isWeighted())
            .resolution(resolution)
            .seed(seed);
    TaskSizes sizes = seed % 3 == 0 ? TaskSizes.STANDARD : TINY;
    ArrayPartition found = run(job, sizes, seed);

    for (int c = 0; c < found.communityCount(); c++) {
      int community = c;
      assertThat(
              DerivedGraphs.induce(
                      graph,
                      IntStream.range(0, sample.size())
                          .filter(v -> found.community(v) == community)
                          .toArray())
                  .componentCount())
          .isOne();
    }
    assertThat(Arrays.stream(found.ofVertex()).distinct().toArray())
        .isEqualTo(IntStream.range(0, found.communityCount()).toArray());
    // One mover only ever gains, but two that move at the same time can spoil each other's gains.
    double allowedLoss = sizes.equals(TINY) ? 1e-3 : 1e-12;
    assertThat(found.modularity(graph, resolution, graph.isWeighted()))
        .isCloseTo(modularity(sample, found::community, resolution), within(1e-12))
        .isGreaterThanOrEqualTo(modularity(sample, v -> v, resolution) - allowedLoss);
    assertThat(run(job, sizes, seed + 1).ofVertex()).isEqualTo(found.ofVertex());
  }

  @Property(tries = 20, seed = "1")
  void findsTheCliquesOfARing(
      @ForAll long seed, @ForAll CommunityMethod method, @ForAll boolean inRounds) {
    GraphBuilder ring = Graph.undirected();
    for (int v = 0; v < 60; v++) {
      ring.edge("" + v, "" + (v + 1) % 60);
      for (int w = v - v % 6; w < v; w++) {
        ring.edge("" + v, "" + w);
      }
    }

    assertThat(
            run(
                    Communities.of(ring.build()).method(method).seed(seed),
                    inRounds ? TINY : TaskSizes.STANDARD,
                    seed)
                .ofVertex())
        .isEqualTo(IntStream.range(0, 60).map(v -> v / 6).toArray());
  }

  @Test
  void roundsLoseNoModularityAndLeidenGainsSome() {
    Graph graph = Generators.holmeKim(3000, 3, 0.5, 1);
    Communities job = Communities.of(graph);
    double serial = run(job, TaskSizes.STANDARD, 1).modularity(graph, 1, false);
    assertThat(run(job, new TaskSizes(1, 256, 1, 1, 256), 1).modularity(graph, 1, false))
        .isGreaterThan(serial - 0.005);
    assertThat(
            run(job.method(CommunityMethod.LEIDEN), TaskSizes.STANDARD, 1)
                .modularity(graph, 1, false))
        .isGreaterThan(serial + 0.003);
  }

  private static ArrayPartition run(Communities job, TaskSizes sizes, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);
    return (ArrayPartition) runner.run(PlannedJob.of(job).plan(runner, sizes));
  }

  private static double modularity(
      MatrixGraph sample, IntUnaryOperator community, double resolution) {
    int n = sample.size();
    double[][] ties = new double[n][n];
    for (int v = 0; v < n; v++) {
      for (int w : sample.neighbours(v)) {
        ties[v][w] = sample.weighted() ? ties[v][w] + sample.weights()[v][w] : 1;
        ties[w][v] = ties[v][w];
      }
    }
    double[] degrees = Stream.of(ties).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(degrees).sum();
    return total == 0
        ? 0
        : IntStream.range(0, n * n)
                .filter(i -> community.applyAsInt(i / n) == community.applyAsInt(i % n))
                .mapToDouble(
                    i -> ties[i / n][i % n] - resolution * degrees[i / n] * degrees[i % n] / total)
                .sum()
            / total;
  }
}
