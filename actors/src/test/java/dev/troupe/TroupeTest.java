package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.glr.GatewayRanks;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.JobFailedException;
import dev.troupe.job.JobStats;
import dev.troupe.testing.TestGraphs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TroupeTest {
  @Test
  void theCompletionOfAJobThatHasEndedIsDoneAtOnce() {
    try (Troupe troupe = Troupe.local()) {
      Running<BfsTree> running = troupe.submit(BreadthFirst.from(Generators.grid(2, 2), 0));
      BfsTree tree = running.result();

      assertThat(running.completion().toCompletableFuture()).isCompletedWithValue(tree);
    }
  }

  @Test
  void centreOfAStarHasTheEntropyOfItsOrderedLeafPairs() {
    try (Troupe troupe = Troupe.local()) {
      Running<Scores> running = troupe.submit(ExpectedForce.of(TestGraphs.star(3)));

      assertThat(running.completion().toCompletableFuture().join().of("0"))
          .isCloseTo(Math.log(6), within(1e-12));
      assertThat(running.stats().phases())
          .extracting(JobStats.Phase::name)
          .containsExactly("ordering", "scoring");
      assertThat(running.progress().phase()).isEqualTo("scoring");
    }
  }

  @Test
  void manySearchesAtOnceOnManyWorkersAreAllRight() {
    Graph graph = Generators.connectedGnm(100_000, 800_000, 1);
    try (Troupe troupe = Troupe.local(Settings.defaults().workers(5))) {
      List<Running<BfsTree>> runs =
          IntStream.range(0, 12)
              .mapToObj(
                  v ->
                      troupe.submit(
                          BreadthFirst.from(graph, v)
                              .direction(List.of(BfsDirection.values()).get(v % 3))))
              .toList();

      assertThat(runs).allSatisfy(run -> assertThat(run.result().verify()).isEmpty());
    }
  }

  @Test
  void resultsPrintAsWhatTheyHold() {
    Graph graph = TestGraphs.of("0>1 1>2 3>2");
    try (Troupe troupe = Troupe.local()) {
      assertThat(troupe.run(ExpectedForce.of(graph).only(0))).hasToString("scores of 1 vertex");
      assertThat(troupe.run(BreadthFirst.from(graph, 0))).hasToString("a BFS tree of 3 vertices");
      assertThat(troupe.run(Isomorphism.of(graph, graph)))
          .hasToString("Isomorphic[mapping=[0, 1, 2, 3]]");
      assertThat(Partition.evenly(graph, 2)).hasToString("4 vertices in 2 communities");
      assertThat(troupe.run(HubLabels.of(graph))).hasToString("a distance index of 4 vertices");
      assertThat(troupe.run(GatewayLocalRank.of(graph)).toString())
          .startsWith("Gateway Local Ranks of 4 vertices in ");
    }
  }

  @Test
  void aLongExactRunPointsToTheRadiusBeforeItBegins() {
    Graph graph = Generators.grid(500, 500);
    try (Troupe troupe = Troupe.local(Settings.defaults().workers(1))) {
      Running<GatewayRanks> run =
          troupe.submit(GatewayLocalRank.of(graph).partition(Partition.evenly(graph, 1)));

      assertThat(
              Stream.generate(run::progress)
                  .flatMap(progress -> progress.advice().stream())
                  .findFirst()
                  .orElseThrow())
          .contains("GatewayLocalRank.radius");
    }
  }

  @Test
  void aClosedRuntimeRefusesJobs() {
    Troupe troupe = Troupe.local();
    troupe.close();

    assertThatThrownBy(() -> troupe.run(ExpectedForce.of(TestGraphs.star(3))))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContaining("closed");
  }
}
