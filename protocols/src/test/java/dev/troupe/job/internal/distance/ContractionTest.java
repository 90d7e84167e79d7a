package dev.troupe.job.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.distance.internal.order.DegreeRanking;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Rng;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.HubLabels;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.MemoryNeed;
import dev.troupe.job.internal.plan.Phase;
import dev.troupe.job.internal.plan.PhasedPlan;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Street maps with one-way streets, zero lengths and ties, large enough to have hubs below the top
 * 512.
 */
class ContractionTest {
  private static final MemoryNeed NO_NEED = MemoryNeed.of(TestGraphs.star(1), 0, 0);

  @Property(tries = 25, seed = "1")
  void givesDijkstrasDistancesAndTheSameBytesHoweverItIsRun(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Graph streets = streets(random, random.nextInt(10, 36));
    HubLabels job = HubLabels.of(streets).order(HubOrder.CONTRACTION).weighted(true);

    byte[] bytes = bytes(job, new ShufflingPlanRunner(seed, true));

    assertThat(bytes(job, new ShufflingPlanRunner(seed + 1, false))).isEqualTo(bytes);
    DistanceIndex index =
        IndexFile.read(
            UnpackedInput.open(new ByteArrayInputStream(bytes), "index", (done, total) -> {}));
    int[] all = IntStream.range(0, streets.vertexCount()).toArray();
    for (int source : random.ints(25, 0, all.length).toArray()) {
      double[] expected = Oracles.distances(streets, source);
      assertThat(IntStream.of(all).mapToDouble(v -> index.distance(source, v)).toArray())
          .isEqualTo(expected);
      assertThat(index.table(new int[] {source}, Arrays.copyOf(all, 60))[0])
          .isEqualTo(Arrays.copyOf(expected, 60));
    }
  }

  @Property(tries = 40, seed = "1")
  void samPgGivesTheSameBytesHoweverItIsRun(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    HubLabels job =
        HubLabels.of(streets(random, 12))
            .order(HubOrder.SAMPG)
            .weighted(random.nextBoolean())
            .treesPerStep(2);

    assertThat(bytes(job, new ShufflingPlanRunner(seed, true)))
        .isEqualTo(bytes(job, new ShufflingPlanRunner(seed + 1, false)));
  }

  @Test
  void aLongDeadEndBelowTheTopWidensTheLabels() {
    GraphBuilder builder = Graph.undirected().edge("0", "1", 1e12);
    IntStream.range(1, 300).forEach(v -> builder.edge("" + v, "" + (v + 1), 1));

    DistanceIndex index =
        ShufflingPlanRunner.run(
            HubLabels.of(builder.build()).order(HubOrder.CONTRACTION).weighted(true), 1);

    assertThat(index.distance(0, 300)).isEqualTo(1e12 + 299);
  }

  @Test
  void labelsThatWillNotFitAreRefusedWithTheirSize() {
    // On a path in its own order, each vertex has all earlier ones as hubs.
    BidirectionalGraph path = BidirectionalGraph.ofHops(CsrGraph.of(Generators.grid(1, 3200)));

    assertThatThrownBy(() -> forecast(path, 10 << 20))
        .hasMessageContainingAll("about 1,601 entries per vertex", "40 MB");
    assertThat(forecast(path, 50 << 20)).isTrue();
  }

  @Test
  void theForecastOfAContractionFollowsItsRanks() {
    BidirectionalGraph path = BidirectionalGraph.ofHops(CsrGraph.of(Generators.grid(1, 3200)));
    int[] alongThePath = IntStream.range(0, 3200).toArray();
    int[] shuffled = new Rng(1).permutation(3200);

    assertThatThrownBy(
            () ->
                forecast(
                    path, c -> HeapForecast.forBitmaps(c, path, alongThePath, NO_NEED, 10 << 20)))
        .hasMessageContaining("about 1,601 entries per vertex");
    assertThat(forecast(path, c -> HeapForecast.forBitmaps(c, path, shuffled, NO_NEED, 10 << 20)))
        .isTrue();
  }

  @Test
  void samPgStillOrdersEveryVertexWhenItStopsSampling() {
    BidirectionalGraph grid = BidirectionalGraph.ofHops(CsrGraph.of(Generators.grid(15, 15)));

    int[] cutShort = samPgOrder(grid, 1000, 1);

    assertThat(cutShort)
        .containsExactlyInAnyOrder(IntStream.range(0, 225).toArray())
        .isEqualTo(samPgOrder(grid, 1000, 2))
        .isNotEqualTo(samPgOrder(grid, Long.MAX_VALUE, 1));
  }

  @Test
  void autoContractsADeepAcyclicGraphOfSmallRadius() {
    assertThat(ShufflingPlanRunner.run(HubLabels.of(chainUnderOneSource().build()), 1).order())
        .isEqualTo(HubOrder.CONTRACTION);
    assertThat(
            ShufflingPlanRunner.run(HubLabels.of(chainUnderOneSource().edge("20", "1").build()), 1)
                .order())
        .isEqualTo(HubOrder.DEGREE);
  }

  private static GraphBuilder chainUnderOneSource() {
    GraphBuilder builder = Graph.directed();
    IntStream.range(1, 20).forEach(v -> builder.edge("0", "" + v).edge("" + v, "" + (v + 1)));
    return builder;
  }

  private static int[] samPgOrder(BidirectionalGraph graph, long mostEntries, long runnerSeed) {
    SamPgOrder.Tuning tuning = SamPgOrder.Tuning.forCore(graph.vertexCount());
    return run(
        runnerSeed,
        context ->
            SamPgRounds.findOrder(context, graph, DegreeRanking.of(graph), tuning, 1, mostEntries));
  }

  private static boolean forecast(BidirectionalGraph graph, long heap) {
    return forecast(graph, context -> HeapForecast.forLists(context, graph, 0, NO_NEED, heap));
  }

  private static boolean forecast(
      BidirectionalGraph graph, Function<JobContext, HeapForecast> forecast) {
    return run(
        1, context -> forecast.apply(context).check(graph.vertexCount(), 4).map(unused -> true));
  }

  private static <R> R run(long seed, Function<JobContext, Phase<R>> phases) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);
    return runner.run(
        new PhasedPlan<R>(runner) {
          @Override
          protected Phase<R> phases() {
            return phases.apply(context);
          }
        });
  }

  private static Graph streets(Random random, int side) {
    boolean directed = random.nextBoolean();
    int lengths = random.nextBoolean() ? 4 : 1000;
    GraphBuilder builder = directed ? Graph.directed() : Graph.undirected();
    IntStream.range(0, side * side).forEach(v -> builder.vertex("" + v));
    for (int v = 0; v < side * side; v++) {
      for (int w :
          new int[] {v % side + 1 < side ? v + 1 : v, v + side < side * side ? v + side : v}) {
        if (random.nextInt(5) > 0) {
          builder.edge("" + v, "" + w, random.nextInt(lengths));
        }
        if (directed && random.nextInt(5) > 0) {
          builder.edge("" + w, "" + v, random.nextInt(lengths));
        }
      }
    }
    return builder.build();
  }

  private static byte[] bytes(HubLabels job, ShufflingPlanRunner runner) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IndexFile.write(
        runner.withLongSlices().run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD)), out);
    return out.toByteArray();
  }
}
