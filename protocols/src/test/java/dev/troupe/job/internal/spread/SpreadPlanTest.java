package dev.troupe.job.internal.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Spread;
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
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadPlanTest {
  @Property(tries = 600, seed = "1")
  void aCertainInfectionReachesAllDownstream(@ForAll long seed) {
    Graph graph = MatrixGraph.random(seed, 80).graph();

    assertThat(TestGraphs.values(ShufflingPlanRunner.run(Spread.of(graph).beta(1), seed), graph))
        .isEqualTo(
            IntStream.range(0, graph.vertexCount())
                .mapToDouble(
                    v ->
                        Arrays.stream(Oracles.depths(graph, v)).filter(depth -> depth >= 0).count())
                .toArray());
  }

  @Property(tries = 15, seed = "1")
  void meansAgreeWithOutbreaksPlayedOutOneByOne(@ForAll long seed, @ForAll boolean directed) {
    Random random = new Random(seed);
    MatrixGraph sample = MatrixGraph.random(random, 9, 0.35, directed, random.nextBoolean());
    int immune = random.nextInt(9);
    int runs = 10_000;

    Scores means =
        ShufflingPlanRunner.run(
            Spread.of(sample.graph())
                .beta(0.4)
                .weighted(sample.weighted())
                .immune(immune)
                .runs(runs)
                .seed(seed),
            seed);

    assertThat(means.of(immune)).isNaN();
    for (int first : IntStream.range(0, 9).filter(v -> v != immune).toArray()) {
      // An outbreak's deviation is at most 4, so this allows for over four standard errors.
      assertThat(means.of(first))
          .isCloseTo(
              IntStream.generate(() -> playOut(sample, first, immune, random))
                  .limit(runs)
                  .average()
                  .orElseThrow(),
              within(0.25));
    }
  }

  @Property(tries = 50, seed = "1")
  void anySplitAndAnySubsetGiveTheSameBits(@ForAll long seed) {
    Graph graph = MatrixGraph.random(seed, 40).graph();
    Assume.that(graph.vertexCount() > 1);
    Spread job = Spread.of(graph).runs(70);

    assertThat(ShufflingPlanRunner.run(job.only(1), seed).of(1))
        .isEqualTo(ShufflingPlanRunner.run(job, seed + 1).of(1));
  }

  @Test
  void betaDefaultsToOneAndAHalfTimesTheThreshold() {
    assertThat(Spread.of(Generators.regular(20, 4, 1)).beta()).isEqualTo(0.5);
    assertThat(Spread.of(TestGraphs.of("a-b")).beta()).isOne();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 0.001, 1, 45, 1e300})
  void theDefaultChanceIsTheSameInAnyUnitOfWeight(double weight) {
    CsrGraph plain = CsrGraph.of(Generators.regular(20, 4, 1));
    GraphBuilder builder = Graph.undirected();
    plain.forEachEdge((v, w, one) -> builder.edge("" + v, "" + w, weight));
    Graph graph = builder.build();
    assertThat(
            TestGraphs.values(
                ShufflingPlanRunner.run(Spread.of(graph).weighted(true).runs(50), 1), graph))
        .isEqualTo(TestGraphs.values(ShufflingPlanRunner.run(Spread.of(plain).runs(50), 1), plain));
  }

  @Test
  void aWeightOfZeroNeverInfects() {
    Graph graph = Graph.undirected().edge("a", "b", 0).edge("b", "c", 0.5).build();
    assertThat(
            TestGraphs.values(
                ShufflingPlanRunner.run(Spread.of(graph).weighted(true).beta(1), 1), graph))
        .containsExactly(1, 2, 2);
  }

  @Test
  void aRunOnAnAcyclicGraphTakesAFewPassesAndEstimatesWithoutBias() {
    int n = 20_000;
    GraphBuilder builder = Graph.directed();
    IntStream.range(2, n)
        .forEach(v -> builder.edge("" + v, "" + (v - 1)).edge("" + v, "" + (v - 2)));
    SliceCountingPlanRunner runner = new SliceCountingPlanRunner(n);
    Scores means =
        runner.run(
            PlannedJob.of(Spread.of(builder.build()).beta(0.9999999).runs(100))
                .plan(runner, TaskSizes.STANDARD));
    // Exact counts would take thousands of slices for each run.
    assertThat(runner.slices()).isLessThan(100 * 150);
    assertThat(means.of(20)).isEqualTo(21);
    // The standard error is 4%.
    assertThat(means.of(n / 2)).isCloseTo(n / 2.0, withinPercentage(15));
  }

  private static int playOut(MatrixGraph sample, int first, int immune, Random random) {
    List<Integer> infected = new ArrayList<>(List.of(first));
    for (int i = 0; i < infected.size(); i++) {
      for (int w : sample.neighbours(infected.get(i))) {
        double escapes = Math.pow(0.6, sample.weights()[infected.get(i)][w]);
        if (w != immune && !infected.contains(w) && random.nextDouble() >= escapes) {
          infected.add(w);
        }
      }
    }
    return infected.size();
  }
}
