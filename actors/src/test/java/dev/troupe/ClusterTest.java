package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import akka.actor.testkit.typed.javadsl.ActorTestKit;
import akka.actor.testkit.typed.javadsl.TestProbe;
import dev.troupe.actors.Coordinator;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.actors.internal.cluster.ClusterConfig;
import dev.troupe.actors.internal.cluster.Endpoint;
import dev.troupe.actors.internal.cluster.node.NodeProcess;
import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.io.StoredGraph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.JobFailedException;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Submit;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Ports;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two nodes and their clients, as systems in this JVM. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ClusterTest {
  private final Graph graph = Generators.kronecker(13, 16, 1);
  private final String first = "127.0.0.1:" + Ports.free();
  private final List<Node> nodes = new ArrayList<>();
  private Troupe local;
  private Troupe client;

  @BeforeAll
  void startTheJoinerBeforeItsSeed() throws InterruptedException {
    BlockingQueue<String> notices = new LinkedBlockingQueue<>();
    nodes.add(
        Node.start(
            Settings.defaults()
                .workers(2)
                .port(Ports.free())
                .cluster(first)
                .notices(notices::add)));
    assertThat(notices.take()).contains("still trying", first);
    nodes.add(Node.start(Settings.defaults().workers(1).port(Endpoint.parse(first).port())));
    assertThat(notices.take()).contains("is up");
    local = Troupe.local();
    client = Troupe.cluster(first.replace("127.0.0.1", "localhost"));
  }

  @AfterAll
  void stop() {
    client.close();
    local.close();
    nodes.forEach(Node::close);
  }

  @Test
  void statusListsEveryNode() {
    assertThat(Node.status(Settings.defaults().cluster(first)))
        .containsExactlyInAnyOrder(
            new NodeStatus(first, "up", 1), new NodeStatus(nodes.get(0).address(), "up", 2));
  }

  @Test
  void expectedForceHasTheLocalBitsAndTheGraphIsSentOnce() {
    Running<Scores> cold = client.submit(ExpectedForce.of(graph));
    assertThat(TestGraphs.values(cold.result(), graph))
        .isEqualTo(TestGraphs.values(local.run(ExpectedForce.of(graph)), graph));
    assertThat(cold.stats().workers()).hasSize(3).allMatch(worker -> worker.tasks() > 0);

    assertThat(client.submit(ExpectedForce.of(graph)).stats().networkBytes())
        .isLessThan(cold.stats().networkBytes() - 8 * graph.edgeCount());
  }

  @ParameterizedTest
  @EnumSource(BfsDirection.class)
  void aStoredDirectedGraphIsSearchedRangeByRange(BfsDirection direction, @TempDir Path folder)
      throws IOException {
    Graph directed = MatrixGraph.random(new Random(1), 1500, 0.002, true, false).graph();
    Graphs.write(directed, folder.resolve("g.tgraph"));
    try (StoredGraph stored = Graphs.open(folder.resolve("g.tgraph"))) {
      for (Troupe troupe : List.of(client, local)) {
        BfsTree tree = troupe.run(BreadthFirst.from(stored, 1).direction(direction));

        assertThat(TestGraphs.depths(tree, stored)).isEqualTo(Oracles.depths(directed, 1));
        assertThat(tree.reached().count()).isGreaterThan(1000);
        assertThat(tree.verify()).isEmpty();
      }
    }
  }

  @Test
  void aDamagedRangeFailsTheJobAsBadInput(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("g.tgraph");
    Graphs.write(Generators.grid(20, 20), file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[20] ^= 1;
    try (StoredGraph stored = Graphs.open(Files.write(file, bytes))) {
      assertThatThrownBy(() -> client.run(BreadthFirst.from(stored, 0)))
          .isInstanceOfSatisfying(
              JobFailedException.class,
              e -> assertThat(e.reason()).isEqualTo(JobFailedException.Reason.BAD_INPUT))
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aCoordinatorInAPlainSystemSharesTheClusterWithAnotherClient() {
    ActorTestKit kit = ActorTestKit.create();
    try {
      TestProbe<Answer<BfsTree>> replies = kit.createTestProbe();
      kit.spawn(Coordinator.create(Settings.defaults().cluster(first)))
          .tell(new Submit<>(BreadthFirst.from(Generators.grid(30, 30), 0), replies.ref()));

      assertThat(client.run(BreadthFirst.from(Generators.grid(40, 40), 0)).depth(1599))
          .isEqualTo(78);
      assertThat(
              ((Answer.Succeeded<BfsTree>) replies.receiveMessage(Duration.ofMinutes(1)))
                  .result()
                  .depth(899))
          .isEqualTo(58);
    } finally {
      kit.shutdownTestKit();
    }
  }

  @Test
  void aNodeOfAnotherVersionIsRefusedAndBothAreNamed() {
    ClusterConfig ours =
        ClusterConfig.of(
            DefaultSettings.of(Settings.defaults().port(Ports.free()).cluster(first)), true);
    ClusterConfig other = new ClusterConfig(true, ours.config(), ours.seeds(), ours.notices(), 99);
    try (NodeProcess stranger = new NodeProcess(other, DefaultSettings.defaults().workers(1))) {
      assertThatThrownBy(stranger::awaitEnd)
          .hasMessageContainingAll("protocol version", "version 99");
    }
  }

  @Test
  void aNodeTooSmallForAGraphLeavesTheJobToTheOthers(@TempDir Path folder) throws IOException {
    Path config =
        Files.writeString(folder.resolve("small.conf"), "troupe.cluster.cache-share = 0.00001");
    try (Node small = Node.start(Settings.defaults().workers(1).port(Ports.free()).config(config));
        Troupe both = Troupe.cluster(first, small.address())) {
      Running<Scores> scores;
      do {
        scores = both.submit(ExpectedForce.of(Generators.kronecker(12, 16, 2)));
      } while (scores.stats().workers().size() < 4);
      assertThat(scores.stats().workers())
          .filteredOn(worker -> worker.node().equals(small.address()))
          .singleElement()
          .matches(worker -> worker.tasks() == 0);
    }
  }

  @Test
  void aStartThatStallsFailsInsteadOfHanging(@TempDir Path folder) throws IOException {
    Settings hurried =
        Settings.defaults()
            .config(
                Files.writeString(
                    folder.resolve("hurry.conf"), "akka.remote.artery.bind.bind-timeout = 1ns"));
    assertThatThrownBy(() -> Troupe.cluster(hurried.cluster(first)))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContaining("bind-timeout");
    assertThatThrownBy(() -> Node.start(hurried.port(Ports.free())))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContaining("bind-timeout");
  }

  @Test
  void aServerThatSaysNothingIsBlamedOnNeitherTlsNorAFirewall(@TempDir Path folder)
      throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("impatient.conf"), "troupe.cluster.connect-timeout = 100ms");
    try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + mute.getLocalPort();
      assertThatThrownBy(() -> Troupe.cluster(Settings.defaults().cluster(address).config(config)))
          .hasMessageContainingAll(address, "paused")
          .hasMessageNotContainingAny("TLS", "firewall");
    }
  }

  @Test
  void classNamesFromAnotherVersionsConfigurationArePassedOver(@TempDir Path folder)
      throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("old.conf"),
            """
            akka.actor.serialization-bindings."dev.troupe.protocol.internal.wire.Wire" = troupe
            akka.cluster.downing-provider-class = "dev.troupe.actors.internal.cluster.Downing"
            troupe.cluster.protocol-version = 2
            """);

    assertThat(Node.status(Settings.defaults().cluster(first).config(config))).isNotEmpty();
  }

  @Test
  void aTakenPortAndADeafAddressAreNamed() {
    String deaf = "127.0.0.1:" + Ports.free();

    assertThatThrownBy(() -> Node.start(Settings.defaults().port(Endpoint.parse(first).port())))
        .hasMessageContaining("cannot listen on " + first);
    assertThatThrownBy(() -> Troupe.cluster(deaf))
        .isInstanceOf(JobFailedException.class)
        .hasMessageContaining(deaf);
  }

  @Test
  void listeningBeyondLoopbackNeedsTlsOrConsent(@TempDir Path folder) throws IOException {
    Path config =
        Files.writeString(folder.resolve("all.conf"), "akka.remote.artery.bind.hostname = 0.0.0.0");

    assertThatThrownBy(() -> Node.start(Settings.defaults().port(Ports.free()).config(config)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("TLS", "Settings.insecure");
  }
}
