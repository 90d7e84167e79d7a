package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.Node;
import dev.troupe.Running;
import dev.troupe.Settings;
import dev.troupe.Troupe;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.JobStats;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Ports;
import dev.troupe.testing.TestGraphs;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real nodes are killed, paused and stopped. Every job must give the single-JVM answer. */
class NodeFailureTest extends WithNodes {
  private static final Graph GRAPH = Generators.kronecker(14, 16, 1);
  private static final Graph ROADS = Generators.grid(60, 60);
  private static double[] expected;

  @BeforeAll
  static void computeAlone() {
    try (Troupe troupe = Troupe.local()) {
      expected = TestGraphs.values(troupe.run(ExpectedForce.of(GRAPH)), GRAPH);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,0", "3,2"})
  void jobsSurviveTheKillOfAnyNode(int count, int victim) throws Exception {
    startNodes(count);
    try (Troupe troupe = connect()) {
      // Frozen first, the victim is sure to die with tasks in hand.
      nodes.get(victim).signal("STOP");
      Running<Scores> scores = troupe.submit(ExpectedForce.of(GRAPH));
      Running<BfsTree> search = troupe.submit(BreadthFirst.from(ROADS, 0));
      CompletableFuture<Scores> ended = scores.completion().toCompletableFuture();
      awaitCondition(() -> scores.progress().phase().equals("scoring") || ended.isDone());
      nodes.get(victim).kill();

      assertThat(TestGraphs.values(scores.result(), GRAPH)).isEqualTo(expected);
      assertThat(scores.stats().retriedTasks()).isPositive();
      assertThat(TestGraphs.depths(search.result(), ROADS)).isEqualTo(Oracles.depths(ROADS, 0));
    }
  }

  @Test
  void aNodePausedUntilItIsRemovedComesBackAndWorks() throws Exception {
    startNodes(2);
    NodeUnderTest sleeper = nodes.get(0);
    try (Troupe troupe = connect()) {
      sleeper.signal("STOP");
      assertThat(TestGraphs.values(troupe.run(ExpectedForce.of(GRAPH)), GRAPH)).isEqualTo(expected);
      awaitCondition(
          () -> Node.status(Settings.defaults().cluster(nodes.get(1).address)).size() == 1);

      sleeper.signal("CONT");
      sleeper.await("is up");
      awaitCondition(
          () -> {
            Running<Scores> run = troupe.submit(ExpectedForce.of(GRAPH));
            assertThat(TestGraphs.values(run.result(), GRAPH)).isEqualTo(expected);
            return run.stats().retriedTasks() == 0
                && run.stats().workers().stream()
                        .filter(worker -> worker.tasks() > 0)
                        .map(JobStats.Worker::node)
                        .distinct()
                        .count()
                    == 2;
          });
      assertThat(nodes.get(1).joinCount()).isEqualTo(1);
    }
  }

  @Test
  void aLateJoinerTakesOverAJobWhoseOnlyNodeHasLeft() throws Exception {
    startNodes(1);
    try (Troupe troupe = connect()) {
      Running<BfsTree> endless = troupe.submit(BreadthFirst.from(Generators.grid(1, 1_000_000), 0));
      NodeUnderTest late = startNode("fast.conf");
      late.await("is up");
      nodes.get(0).signal("TERM");
      assertThat(nodes.get(0).exitStatus()).isZero();
      long done = endless.progress().done();

      awaitCondition(() -> endless.progress().done() > done + 100);
      endless.cancel();

      assertThat(TestGraphs.values(troupe.run(ExpectedForce.of(GRAPH)), GRAPH)).isEqualTo(expected);
      awaitCondition(() -> Node.status(Settings.defaults().cluster(late.address)).size() == 1);
      assertThat(run("status --cluster " + addresses()).lines())
          .containsExactly("node,status,workers", late.address + ",up,1");
      assertThat(late.joinCount()).isEqualTo(1);
    }
  }

  @Test
  void aNodeJoinsOnceItsSeedsNameResolves() throws Exception {
    write("hosts", "127.0.0.1 localhost");
    String[] hosts = {
      "-Djdk.net.hosts.file=" + folder.resolve("hosts"), "-Dsun.net.inetaddr.negative.ttl=0"
    };
    int seedPort = startNode("fast.conf").port();
    int port = Ports.free();
    NodeUnderTest early =
        new NodeUnderTest(
            port, process("node --port " + port + " --join node-1:" + seedPort, hosts));
    nodes.add(early);
    assertThat(early.await("still trying")).matches("\\d{4}-\\d\\d-\\d\\dT.*node-1.*no known host");
    write("hosts", "127.0.0.1 localhost node-1");
    assertThat(early.await("is up")).contains("2 nodes");
  }
}
