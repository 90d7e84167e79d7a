package dev.troupe.job.internal.exf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.exf.internal.ExpectedForceSums;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedForcePlanTest {
  @Property(tries = 200, seed = "1")
  void someSeedsGetTheScoresOfTheDefinitionAndTheOthersNone(
      @ForAll long seed, @ForAll boolean modified) {
    MatrixGraph sample = MatrixGraph.random(seed, 20);
    Random random = new Random(seed);
    int[] seeds = IntStream.range(0, sample.size()).filter(v -> random.nextInt(3) == 0).toArray();

    Scores scores =
        ShufflingPlanRunner.run(
            ExpectedForce.of(sample.graph()).only(seeds).modified(modified), seed);

    assertThat(scores.ranking().toArray()).containsExactlyInAnyOrder(seeds);
    for (int v : seeds) {
      double factor = modified ? Math.log(2.0 * Math.max(1, sample.neighbours(v).length)) : 1;
      assertThat(scores.of(v)).isCloseTo(Oracles.expectedForce(sample, v) * factor, within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"2,1900000", "4,2600000"})
  void aClusterReturnsFewBytesAndTheLocalBits(int workers, long mostBytes) {
    Graph graph = Generators.kronecker(15, 16, 1);
    ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(workers);
    ShufflingPlanRunner local = new ShufflingPlanRunner(1, true).withLongSlices();

    Scores scores =
        cluster.run(PlannedJob.of(ExpectedForce.of(graph)).plan(cluster, TaskSizes.STANDARD));

    assertThat(
            cluster.remoteResults().stream()
                .mapToLong(share -> bytes((ExpectedForceSums.PartialSums) share))
                .sum())
        .isLessThan(mostBytes);
    assertThat(TestGraphs.values(scores, graph))
        .isEqualTo(
            TestGraphs.values(
                local.run(PlannedJob.of(ExpectedForce.of(graph)).plan(local, TaskSizes.STANDARD)),
                graph));
  }

  @Test
  void aSmallGraphStillHasSeveralBatchesForEachWorker() {
    ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(4);

    cluster.run(
        PlannedJob.of(ExpectedForce.of(Generators.kronecker(13, 16, 1)))
            .plan(cluster, TaskSizes.STANDARD));

    assertThat(cluster.remoteResults()).hasSizeGreaterThanOrEqualTo(3 * 4);
  }

  @Test
  void symmetricVerticesTieAndComeInVertexOrder() {
    assertThat(
            ShufflingPlanRunner.run(ExpectedForce.of(Generators.grid(3, 3)), 1).ranking().toArray())
        .containsExactly(4, 1, 3, 5, 7, 0, 2, 6, 8);
  }

  private static long bytes(ExpectedForceSums.PartialSums share) {
    return 4L * share.groups().length
        + 8L * share.members().length
        + share.widths().length
        + 8L * share.sums().length;
  }
}
