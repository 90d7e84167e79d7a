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
import dev.troupe.internal.DaemonThreads;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.JobStats;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Ports;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real processes are killed, paused and stopped. Every job must give the single-JVM answer. */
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

  @Test
  void aClientPausedUntilItsWorkIsDroppedStillGetsItsAnswer() throws Exception {
    startNodes(1);
    NodeUnderTest node = nodes.get(0);
    run("generate grid --rows 1 --columns 1500 -o ~path.tgraph").lines();
    NodeUnderTest client =
        new NodeUnderTest(
            0,
            process(
                "bfs ~path.tgraph --source 0 --debug -o ~depths.csv --config ~fast.conf --cluster "
                    + node.address));
    nodes.add(client);
    client.await("using " + node.address);
    client.signal("STOP");
    node.await("has been silent");
    client.signal("CONT");
    assertThat(client.exitStatus()).isZero();
    assertThat(Files.readAllLines(folder.resolve("depths.csv")))
        .hasSize(1501)
        .endsWith("1499,1499,1498");
    assertThat(node.joinCount()).isEqualTo(1);
  }

  @Test
  void aClientThatIsToldToEndHasItsWorkDroppedAtOnce() throws Exception {
    startNodes(1);
    NodeUnderTest node = nodes.get(0);
    String endless = endlessJob();
    NodeUnderTest client = new NodeUnderTest(0, process(endless + " --cluster " + node.address));
    nodes.add(client);
    node.await("has started");

    client.signal("TERM");

    // A node that had to notice the silence would say so first.
    assertThat(node.await("the client at")).contains("has ended");
  }

  @Test
  void aKilledClientsWorkIsDroppedAndTheNextClientIsServed() throws Exception {
    startNodes(1);
    String endless = endlessJob();
    NodeUnderTest node = nodes.get(0);
    Process client = process(endless + " --config ~fast.conf --cluster " + node.address).start();
    try {
      node.await("has started");
      assertThat(client.isAlive()).isTrue();
    } finally {
      client.destroyForcibly();
    }

    assertThat(node.await("dropped")).contains("(pattern search) of the client at");
    assertThat(run("exf " + HARBOUR + " --cluster " + node.address).lines())
        .isEqualTo(run("exf " + HARBOUR).lines());
  }

  @Test
  void anOperatorSeesAJobAndItsMetricsAndCancelsIt() throws Exception {
    int port = Ports.free();
    int httpPort = Ports.free();
    NodeUnderTest node =
        new NodeUnderTest(
            port, process("node --workers 1 --port " + port + " --http-port " + httpPort));
    nodes.add(node);
    node.await("is up");
    String cluster = " --cluster " + node.address;
    String endless = endlessJob();
    CompletableFuture<Result> client =
        CompletableFuture.supplyAsync(() -> run(endless + cluster), DaemonThreads::run);
    String started = node.await("has started");

    List<String> jobs = run("status --jobs" + cluster).lines();
    assertThat(jobs).hasSize(2).startsWith("job,kind,client,phase,progress,seconds");
    String id = jobs.get(1).substring(0, jobs.get(1).indexOf(",pattern search,127.0.0.1:"));
    assertThat(started).contains(id);
    assertThat(request(httpPort, "GET", "/metrics"))
        .startsWith("200")
        .contains("# TYPE troupe_tasks_total counter", "troupe_jobs 1.0");
    assertThat(request(httpPort, "GET", "/health")).startsWith("200");
    assertThat(request(httpPort, "HEAD", "/ready")).startsWith("200");
    assertThat(request(httpPort, "GET", "/jobs")).startsWith("404");
    assertThat(request(httpPort, "POST", "/metrics")).startsWith("405");

    assertThat(run("cancel " + id + cluster).lines()).isEmpty();
    client.get().failsWith(3, "cancelled by an operator");
    assertThat(node.await("has ended")).contains(id, "cancelled");
    run("cancel " + id + cluster).failsWith(2, "no job " + id);
    run("cancel 7" + cluster).failsWith(2, "16 hexadecimal digits");
  }

  /** The status of an HTTP request to loopback, followed by its body. */
  private static String request(int port, String method, String path)
      throws IOException, InterruptedException {
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                    .method(method, HttpRequest.BodyPublishers.noBody())
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  /** A count that no machine finishes, so the test does not depend on how long a job takes. */
  private String endlessJob() {
    run("generate grid --rows 4 --columns 5 -o ~grid.tgraph").lines();
    run("generate gnm -n 3000 --edges 900000 -o ~dense.tgraph").lines();
    return "match ~grid.tgraph ~dense.tgraph --count";
  }
}
