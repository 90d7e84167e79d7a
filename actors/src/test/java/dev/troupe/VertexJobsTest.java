package dev.troupe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.job.Centrality;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.testing.Ports;
import dev.troupe.testing.SampleCode;
import dev.troupe.testing.TestGraphs;
import dev.troupe.vertex.VertexFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * A user's code in the real runtime: in this JVM, and on two nodes of which one has registered it.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class VertexJobsTest {
  private record NameLengths() implements VertexFunction {
    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      return v -> graph.name(v).length() + graph.label(v).orElseThrow().length();
    }
  }

  private record Throwing(String message) implements VertexFunction {
    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      return v -> {
        throw new ArithmeticException(message);
      };
    }
  }

  private record Unregistered() implements VertexFunction {
    @Override
    public IntToDoubleFunction forWorker(Graph graph) {
      return v -> v;
    }
  }

  private final Graph graph = Generators.kronecker(12, 16, 1);
  private final Troupe local = Troupe.local(Settings.defaults().workers(1));
  private final List<Node> nodes = new ArrayList<>();
  private Troupe client;

  @BeforeAll
  void startNodes() {
    Settings one = Settings.defaults().workers(1);
    nodes.add(
        Node.start(
            one.port(Ports.free())
                .register(SampleCode.TwoHops.class, SampleCode.Distances.class)
                .register(NameLengths.class, Throwing.class)));
    nodes.add(Node.start(one.port(Ports.free()).cluster(nodes.get(0).address())));
    client = Troupe.cluster(nodes.get(0).address(), nodes.get(1).address());
  }

  @AfterAll
  void stop() {
    client.close();
    local.close();
    nodes.forEach(Node::close);
  }

  @Test
  void theNodeThatHasTheClassGivesTheLocalBits() {
    for (Job<? extends Scores> job :
        List.of(
            VertexJobs.function(graph, new SampleCode.TwoHops()),
            VertexJobs.program(graph, new SampleCode.Distances(3)),
            VertexJobs.function(graph.withLabels(v -> "x".repeat(v % 5)), new NameLengths()))) {
      assertThat(TestGraphs.values(client.run(job), graph))
          .isEqualTo(TestGraphs.values(local.run(job), graph));
    }
  }

  @Test
  void pageRankAndTheEigenvectorRunOnEveryNode() {
    for (Job<? extends Scores> job :
        List.of(Centrality.pageRank(graph), Centrality.eigenvector(graph))) {
      Running<? extends Scores> running;
      do {
        running = client.submit(job);
      } while (running.stats().workers().size() < 2);

      assertThat(running.stats().workers()).allMatch(worker -> worker.tasks() > 0);
      assertThat(TestGraphs.values(running.result(), graph))
          .isEqualTo(TestGraphs.values(local.run(job), graph));
    }
  }

  @Test
  void codeThatNoNodeCanRunIsRefusedWithTheRemedy() {
    assertThatThrownBy(() -> client.run(VertexJobs.function(graph, new Unregistered())))
        .hasMessageContainingAll("127.0.0.1:", "Settings.register " + Unregistered.class.getName());
    assertThatThrownBy(() -> client.run(VertexJobs.function(graph, whole -> v -> v)))
        .hasMessageContaining("a lambda cannot be sent");
  }

  @Test
  void anExceptionFailsItsOwnJobWithItsCause() {
    Job<Scores> job = VertexJobs.function(graph, new Throwing("no such score"), new int[] {5});
    Running<Scores> other = local.submit(VertexJobs.function(graph, new SampleCode.TwoHops()));

    assertThatThrownBy(() -> local.run(job))
        .hasMessageContainingAll("Throwing", "\"5\"", "no such score")
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> client.run(job))
        .hasMessageContaining("no such score")
        .hasStackTraceContaining("VertexJobsTest.java");
    assertThat(other.result().ranking()).hasSize(graph.vertexCount());
  }

  @Test
  void codeThatThrowsOnceIsTriedAgain() {
    AtomicInteger calls = new AtomicInteger();
    Running<Scores> running =
        local.submit(
            VertexJobs.function(
                graph, whole -> v -> Math.floorDiv(7, Math.min(1, calls.getAndIncrement()))));

    assertThat(TestGraphs.values(running.result(), graph)).containsOnly(7);
    assertThat(running.stats().retriedTasks()).isOne();
  }

  @Test
  void codeThatNeverReturnsHoldsUpNoOtherJobAndCanBeCancelled() {
    Semaphore entered = new Semaphore(0);
    Semaphore released = new Semaphore(0);
    Running<Scores> stuck =
        local.submit(
            VertexJobs.function(
                graph,
                whole ->
                    v -> {
                      entered.release();
                      released.acquireUninterruptibly();
                      return 0;
                    }));
    entered.acquireUninterruptibly();

    assertThat(local.run(Centrality.degree(TestGraphs.star(3))).of(0)).isEqualTo(3);
    stuck.cancel();
    assertThatThrownBy(stuck::result).hasMessageContaining("cancelled");
    released.release();
  }
}
