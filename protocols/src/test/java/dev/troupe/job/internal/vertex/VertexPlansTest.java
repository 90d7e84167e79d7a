package dev.troupe.job.internal.vertex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.centrality.internal.PageRank;
import dev.troupe.generate.Generators;
import dev.troupe.graph.ArcCursor;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.job.Job;
import dev.troupe.job.VertexJobs;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.SampleCode;
import dev.troupe.testing.TestGraphs;
import dev.troupe.vertex.VertexFunction;
import dev.troupe.vertex.VertexProgram;
import dev.troupe.vertex.VertexValues;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VertexPlansTest {
  private static final TaskSizes TINY = new TaskSizes(1, 1, 1, 1, 1);

  /** Each vertex takes the least label on either side of it. The labels lie beyond 2⁵³. */
  private record Components() implements VertexProgram.OfLong {
    static final long FIRST_LABEL = 1L << 60;

    @Override
    public long first(Vertex vertex) {
      return FIRST_LABEL + vertex.index();
    }

    @Override
    public long step(Vertex vertex, IntToLongFunction last) {
      long least = last.applyAsLong(vertex.index());
      for (ArcCursor arcs : List.of(vertex.in(), vertex.out())) {
        while (arcs.next()) {
          least = Math.min(least, last.applyAsLong(arcs.neighbour()));
        }
      }
      vertex.addToSum(2, 1);
      vertex.raiseMaximum(1, -vertex.index());
      return least;
    }
  }

  /** A program whose step is given, and which starts at 0. */
  private record Stepping(ToDoubleFunction<Vertex> next) implements VertexProgram.OfDouble {
    @Override
    public double first(Vertex vertex) {
      return 0;
    }

    @Override
    public double step(Vertex vertex, IntToDoubleFunction last) {
      return next.applyAsDouble(vertex);
    }
  }

  @Property(tries = 200, seed = "1")
  void aFunctionCountsTheVerticesWithinTwoHops(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 40);
    Graph graph = sample.graph();

    assertThat(
            TestGraphs.values(
                run(VertexJobs.function(graph, new SampleCode.TwoHops()), seed), graph))
        .isEqualTo(
            Stream.of(sample.distances(false))
                .mapToDouble(
                    row -> (double) Arrays.stream(row).filter(d -> d == 1 || d == 2).count())
                .toArray());
  }

  @Test
  void aFunctionSeesNamesLabelsAndLoopsAndScoresOnlyItsSeeds() {
    Graph graph = TestGraphs.of("ash>elm elm>elm elm>oak").withLabels(v -> "x".repeat(v));
    VertexFunction function =
        seen ->
            v ->
                100 * seen.name(v).length()
                    + 10 * seen.label(v).orElseThrow().length()
                    + seen.selfLoopCount();

    assertThat(
            TestGraphs.values(
                run(VertexJobs.function(graph, function, new int[] {2, 0, 2}), 1), graph))
        .containsExactly(301, Double.NaN, 321);
  }

  @Property(tries = 60, seed = "1")
  void aProgramFindsTheDistancesWithTheSameTotalsOnAnyWorkers(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 220);
    MatrixGraph sample =
        MatrixGraph.random(random, n, 3.0 / n, random.nextBoolean(), random.nextBoolean());
    Graph graph = sample.graph();
    Job<VertexValues> job = VertexJobs.program(graph, new SampleCode.Distances(0));

    VertexValues distances = run(job, seed);

    assertThat(TestGraphs.values(distances, graph)).isEqualTo(sample.distances(true)[0]);
    assertThat(run(job, seed + 1).lastRound())
        .usingRecursiveComparison()
        .isEqualTo(distances.lastRound());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void integersStayExactAndEachRoundHasItsOwnTotals(boolean inOneRange) {
    Graph graph =
        Graph.directed(201, IntStream.range(1, 200).toArray(), IntStream.range(0, 199).toArray());
    ShufflingPlanRunner runner = new ShufflingPlanRunner(1, false).withLongSlices();

    VertexValues labels =
        runner.run(
            PlannedJob.of(VertexJobs.program(graph, new Components()))
                .plan(runner, inOneRange ? TaskSizes.STANDARD : TINY));

    assertThat(IntStream.range(0, 200).mapToLong(labels::longOf))
        .containsOnly(Components.FIRST_LABEL);
    assertThat(labels.ranking().limit(3)).containsExactly(200, 0, 1);
    VertexProgram.Round last = labels.lastRound();
    assertThat(
            new double[] {
              last.number(),
              last.changes(),
              last.sum(0),
              last.sum(2),
              last.maximum(0),
              last.maximum(1)
            })
        .containsExactly(200, 0, 0, 201, Double.NEGATIVE_INFINITY, 0);
    assertThat(runner.remoteResults().size() < 10).isEqualTo(inOneRange);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongProgramOnASmallGraphMovesToOneWorkerAndKeepsItsBits(boolean sharesMemory) {
    Job<VertexValues> job =
        VertexJobs.program(Generators.grid(1, 600), new SampleCode.Distances(0));
    ShufflingPlanRunner runner = new ShufflingPlanRunner(1, sharesMemory).withLongSlices();

    VertexValues distances =
        runner.run(PlannedJob.of(job).plan(runner, new TaskSizes(1 << 20, 1000, 1, 1, 2000)));

    ShufflingPlanRunner shared = new ShufflingPlanRunner(2, true).withLongSlices();
    assertThat(distances.lastRound())
        .usingRecursiveComparison()
        .isEqualTo(
            shared
                .run(PlannedJob.of(job).plan(shared, new TaskSizes(1, 1000, 1, 1, 2000)))
                .lastRound());
    assertThat(distances.of(599)).isEqualTo(599);
    assertThat(runner.published()).hasSizeLessThan(VertexProgramPlan.MOST_SHARED_SMALL_ROUNDS + 10);
  }

  @Test
  void aTaskOfAProgramGetsTheArcsOfItsRangeAlone() {
    Graph graph = Generators.grid(40, 40);
    ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(3);

    cluster.run(
        PlannedJob.of(VertexJobs.program(graph, new SampleCode.Distances(0))).plan(cluster, TINY));

    assertThat(cluster.published()).noneMatch(Adjacency.class::isInstance);
    assertThatThrownBy(
            () ->
                run(
                    VertexJobs.program(graph, new Stepping(vertex -> vertex.out().out(5).degree())),
                    1))
        .hasMessageContaining("alone, and cannot move to vertex 5");
  }

  @Property(tries = 30, seed = "1")
  void pageRankHasTheSameBitsThroughThePublicInterfaceAlone(@ForAll long seed) {
    record Plain(VertexProgram.OfDouble own) implements VertexProgram.OfDouble {
      @Override
      public double first(Vertex vertex) {
        return own.first(vertex);
      }

      @Override
      public double step(Vertex vertex, IntToDoubleFunction last) {
        return own.step(vertex, last);
      }

      @Override
      public boolean isDone(Round round) {
        return own.isDone(round);
      }
    }
    Graph graph = MatrixGraph.random(seed, 30).graph();

    assertThat(
            TestGraphs.values(
                run(VertexJobs.program(graph, new Plain(new PageRank())), seed), graph))
        .isEqualTo(
            TestGraphs.values(run(VertexJobs.program(graph, new PageRank()), seed + 1), graph));
  }

  @Test
  void anEmptyGraphHasNoRoundAndNanIsNoChange() {
    Graph empty = Graph.undirected().build();
    Stepping undefined = new Stepping(vertex -> Double.NaN);

    assertThat(run(VertexJobs.program(empty, undefined), 1).ranking()).isEmpty();
    assertThat(run(VertexJobs.program(TestGraphs.star(2), undefined), 1).lastRound().number())
        .isEqualTo(2);
  }

  private static <R> R run(Job<R> job, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0).withLongSlices();
    return runner.run(PlannedJob.of(job).plan(runner, TINY));
  }
}
