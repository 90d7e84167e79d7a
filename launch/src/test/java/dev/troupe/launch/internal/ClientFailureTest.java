package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.internal.DaemonThreads;
import dev.troupe.testing.Ports;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Real clients are killed, paused and stopped, or have their jobs cancelled by an operator. */
class ClientFailureTest extends WithNodes {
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
