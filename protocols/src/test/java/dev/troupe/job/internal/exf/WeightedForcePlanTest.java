package dev.troupe.job.internal.exf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightedForcePlanTest {
  private static final TaskSizes TINY = new TaskSizes(1, 1, 1, 1, 1);

  @Property(tries = 400, seed = "1")
  void agreesWithTheDefinitionAlsoWhereWeightsDifferByAHundredDigits(
      @ForAll long seed, @ForAll boolean farApart) {
    Random random = new Random(seed);
    MatrixGraph sample =
        MatrixGraph.random(
            random, random.nextInt(14), random.nextDouble(), random.nextBoolean(), true);
    for (double[] row : farApart ? sample.weights() : new double[0][]) {
      Arrays.setAll(row, w -> row[w] == 0 ? 0 : Math.pow(row[w], 100));
    }
    assertThat(run(ExpectedForce.of(sample.graph()), sample.graph(), seed))
        .containsExactly(
            IntStream.range(0, sample.size())
                .mapToDouble(v -> Oracles.weightedExpectedForce(sample, v))
                .toArray(),
            within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-310, 1.7e308})
  void theUnitOfTheWeightsPlaysNoPart(double weight) {
    GraphBuilder builder = Graph.undirected();
    IntStream.rangeClosed(1, 5).forEach(leaf -> builder.edge("0", "" + leaf, weight));
    Graph star = builder.build();
    double leaf = Math.log(4);
    assertThat(run(ExpectedForce.of(star), star, 1))
        .containsExactly(new double[] {Math.log(20), leaf, leaf, leaf, leaf, leaf}, within(1e-10));
  }

  @Property(tries = 50, seed = "1")
  void anySplitAndAnySubsetGiveTheSameBits(@ForAll long seed) {
    Graph graph = MatrixGraph.random(new Random(seed), 20, 0.5, seed % 2 == 0, true).graph();
    double[] one = run(ExpectedForce.of(graph).only(3), graph, seed);
    assertThat(one[3]).isEqualTo(run(ExpectedForce.of(graph), graph, seed + 1)[3]);
    assertThat(one[2]).isNaN();
  }

  @Test
  void aNegativeWeightIsRefused() {
    Graph graph = Graph.undirected().edge("a", "b", -1).build();
    assertThatThrownBy(() -> run(ExpectedForce.of(graph), graph, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("weighs -1");
  }

  private static double[] run(ExpectedForce job, Graph graph, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0);
    return TestGraphs.values(
        runner.run(PlannedJob.of(job.weighted(true)).plan(runner, TINY)), graph);
  }
}
