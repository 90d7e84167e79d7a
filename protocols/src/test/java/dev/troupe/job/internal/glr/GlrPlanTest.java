package dev.troupe.job.internal.glr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GlrPlanTest {
  @Property(tries = 300, seed = "1")
  void agreesWithTheFormula(@ForAll long seed, @ForAll boolean limited) {
    Random random = new Random(seed);
    MatrixGraph sample =
        TestGraphs.lengthened(MatrixGraph.random(seed, random.nextInt(5) == 0 ? 150 : 25));
    Graph graph = sample.graph();
    int n = sample.size();
    int kinds = n > 25 ? n : 4;
    Partition partition = Partition.of(graph, v -> "c" + random.nextInt(kinds));
    GatewayLocalRank job =
        GatewayLocalRank.of(graph).partition(partition).weighted(graph.isWeighted()).alphas(0.5, 2);

    GatewayRanks ranks = ShufflingPlanRunner.run(limited ? job.radius(2) : job, seed);

    double[][] d = sample.distances(graph.isWeighted());
    double longest =
        IntStream.range(0, n)
            .boxed()
            .flatMapToDouble(
                v -> Arrays.stream(sample.neighbours(v)).mapToDouble(w -> sample.weights()[v][w]))
            .max()
            .orElse(1);
    double[] sums = new double[n];
    for (int c = 0; c < partition.communityCount(); c++) {
      int community = c;
      List<Integer> members =
          IntStream.range(0, n).filter(v -> partition.community(v) == community).boxed().toList();
      int core = core(sample, members, limited ? 2 : Double.MAX_VALUE);
      int gateway =
          Collections.min(
              members,
              Comparator.<Integer>comparingLong(
                      v ->
                          -Arrays.stream(sample.neighbours(v))
                              .filter(w -> !members.contains(w))
                              .count())
                  .thenComparingDouble(v -> d[v][core]));
      assertThat(List.of(ranks.core(c), ranks.gateway(c))).containsExactly(core, gateway);
      double penalty = n * longest * members.size();
      Arrays.setAll(
          sums,
          v ->
              sums[v] + 0.5 * Math.min(d[v][core], penalty) + 2 * Math.min(d[v][gateway], penalty));
    }
    assertThat(TestGraphs.values(ranks, graph))
        .isEqualTo(Arrays.stream(sums).map(sum -> 1 / sum).toArray());
    assertThat(ranks.ranking().boxed().toList())
        .isEqualTo(
            IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> sums[v]))
                .toList());
  }

  private static int core(MatrixGraph sample, List<Integer> members, double radius) {
    int size = members.size();
    MatrixGraph inside =
        new MatrixGraph(
            sample.directed(),
            true,
            members.stream()
                .map(v -> members.stream().mapToDouble(w -> sample.weights()[v][w]).toArray())
                .toArray(double[][]::new));
    double[] through = Oracles.betweenness(inside, true, radius);
    double highest = Arrays.stream(through).max().orElseThrow();
    return members.get(
        IntStream.range(0, size)
            .filter(v -> through[v] >= highest * (1 - 1e-9))
            .findFirst()
            .orElseThrow());
  }
}
