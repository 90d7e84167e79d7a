package dev.troupe.actors.internal.simulation;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import akka.actor.typed.javadsl.Behaviors;
import dev.troupe.actors.internal.DefaultSettings;
import dev.troupe.centrality.internal.AdjacencyProduct;
import dev.troupe.centrality.internal.PageRank;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.protocol.Answer;
import dev.troupe.protocol.Submit;
import dev.troupe.vertex.VertexValues;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Counts the bytes that pass a client's link, on simulated clusters of one-worker nodes that never
 * fail.
 */
class ClientTrafficTest {

  /** The graph is cut into as many ranges as a large one would be. */
  private static final SimulatedCluster.Grain GRAIN =
      new SimulatedCluster.Grain(
          new TaskSizes(1 << 23, 1 << 12, 1 << 20, 1 << 23, 1 << 13), 1 << 28, 128 << 10);

  private static final Graph GRAPH = Generators.kronecker(15, 16, 1);

  private record Bytes(
      long firstForce, long laterForce, long pageRankRound, long searchAfterPageRank) {}

  @Test
  void theClientsBytesGrowByLessThanHalfFromFourNodesToSixtyFour() {
    List<Bytes> counts = IntStream.of(4, 16, 64).mapToObj(ClientTrafficTest::measure).toList();
    System.out.println("with 4, 16 and 64 nodes: " + counts);

    Bytes few = counts.get(0);
    assertThat(counts)
        .allMatch(bytes -> bytes.firstForce() < 1.5 * (double) few.firstForce())
        .allMatch(bytes -> bytes.pageRankRound() < 1.5 * (double) few.pageRankRound())
        .allMatch(
            bytes -> bytes.firstForce() - bytes.laterForce() < 1.3 * 8 * (double) GRAPH.edgeCount())
        .allMatch(bytes -> bytes.searchAfterPageRank() < 0.5 * 8 * (double) GRAPH.edgeCount());
  }

  private static Bytes measure(int nodes) {
    requireNonNull(SimulatedSystem.SYSTEM);
    EventLoop loop = new EventLoop(1);
    loop.makeCurrent();
    SimulatedCluster cluster =
        new SimulatedCluster(
            loop,
            new SimulatedNetwork(loop, Duration.ofMillis(1), 0),
            GRAIN,
            () -> {},
            (sender, chunk) -> Optional.of(chunk));
    try {
      IntStream.range(0, nodes).forEach(i -> cluster.startNode("node:" + i, 1, 1 << 30));
      SimulatedCluster.Client client =
          cluster.startClient(DefaultSettings.defaults().workers(1), true, node -> node);
      loop.runFor(Duration.ofSeconds(3));

      long firstForce = run(ExpectedForce.of(GRAPH), cluster, client, loop).stats().networkBytes();
      long laterForce = run(ExpectedForce.of(GRAPH), cluster, client, loop).stats().networkBytes();
      // One round of another program brings the ranges into the nodes' caches.
      run(VertexJobs.program(GRAPH, new AdjacencyProduct()), cluster, client, loop);
      Answer.Succeeded<VertexValues> ranks =
          run(VertexJobs.program(GRAPH, new PageRank()), cluster, client, loop);
      assertThat(ranks.stats().workers())
          .hasSize(nodes)
          .filteredOn(worker -> worker.tasks() == 0)
          .hasSizeLessThan(1 + nodes / 16);
      return new Bytes(
          firstForce,
          laterForce,
          ranks.stats().networkBytes() / (1 + ranks.result().lastRound().number()),
          run(BreadthFirst.from(GRAPH, 0), cluster, client, loop).stats().networkBytes());
    } finally {
      cluster.close();
    }
  }

  private static <R> Answer.Succeeded<R> run(
      Job<R> job, SimulatedCluster cluster, SimulatedCluster.Client client, EventLoop loop) {
    List<Answer<R>> answers = new ArrayList<>();
    cluster.spawn(
        Behaviors.<Answer<R>>receiveMessage(
            answer -> {
              answers.add(answer);
              return Behaviors.stopped();
            }),
        replyTo -> client.coordinator().tell(new Submit<>(job, replyTo)));
    loop.runUntil(() -> !answers.isEmpty(), Duration.ofMinutes(10));
    assertThat(answers).singleElement().isInstanceOf(Answer.Succeeded.class);
    return (Answer.Succeeded<R>) answers.get(0);
  }
}
