package dev.troupe.actors.internal.algorithm.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.actors.internal.algorithm.ShufflingPlanRunner;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.Spread;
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

class SpreadPlanTest {
  @Property(tries = 200, seed = "1")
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
    MatrixGraph sample = MatrixGraph.random(random, 9, 0.35, directed, false);
    int runs = 10_000;

    Scores means =
        ShufflingPlanRunner.run(Spread.of(sample.graph()).beta(0.4).runs(runs).seed(seed), seed);

    for (int v = 0; v < sample.size(); v++) {
      int first = v;
      // An outbreak's deviation is at most 4, so this allows for over four standard errors.
      assertThat(means.of(v))
          .isCloseTo(
              IntStream.generate(() -> playOut(sample, first, random))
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

  private static int playOut(MatrixGraph sample, int first, Random random) {
    List<Integer> infected = new ArrayList<>(List.of(first));
    for (int i = 0; i < infected.size(); i++) {
      for (int w : sample.neighbours(infected.get(i))) {
        if (!infected.contains(w) && random.nextDouble() < 0.4) {
          infected.add(w);
        }
      }
    }
    return infected.size();
  }
}
