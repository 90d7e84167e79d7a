package dev.troupe.job.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.HubLabels;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.SliceCountingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HubLabelsPlanTest {
  @Property(tries = 400, seed = "1")
  void everyOrderGivesEveryDistanceAndARealPath(@ForAll long seed, @ForAll HubOrder order)
      throws IOException {
    MatrixGraph sample = MatrixGraph.random(seed, 40);
    Graph graph = sample.graph();
    boolean weighted = graph.isWeighted();
    DistanceIndex index =
        reopen(
            build(
                HubLabels.of(graph)
                    .order(order)
                    .weighted(weighted)
                    .seed(seed)
                    .bitParallelRoots(8)
                    .treesPerStep(2),
                seed));

    double[][] expected = sample.distances(weighted);
    int n = sample.size();
    assertThat(
            index.distances(
                IntStream.range(0, n * n).map(i -> i % n).toArray(),
                IntStream.range(0, n * n).map(i -> i / n).toArray()))
        .isEqualTo(IntStream.range(0, n * n).mapToDouble(i -> expected[i % n][i / n]).toArray());
    for (int v = 0; v < sample.size(); v++) {
      for (int w = 0; w < sample.size(); w++) {
        assertThat(index.distance(v, w)).isEqualTo(expected[v][w]);
        int[] path = index.path(v, w);
        double length =
            path.length == 0
                ? Double.POSITIVE_INFINITY
                : IntStream.range(1, path.length)
                    .mapToDouble(i -> graph.weight(path[i - 1], path[i]).orElseThrow())
                    .sum();
        assertThat(length).isEqualTo(expected[v][w]);
        assertThat(path.length == 0 || (path[0] == v && path[path.length - 1] == w)).isTrue();
      }
    }
  }

  @Property(tries = 300, seed = "1")
  void batchesGiveTheSequentialLabelsAndTheSameBytes(@ForAll long seed) throws IOException {
    MatrixGraph sample = MatrixGraph.random(seed, 60);
    Graph graph = sample.graph();
    HubLabels job = HubLabels.of(graph).order(HubOrder.DEGREE).weighted(graph.isWeighted());

    DistanceIndex index = build(job, seed);

    assertThat(index.entryCount()).isEqualTo(canonicalEntries(sample));
    assertThat(bytes(index)).isEqualTo(bytes(build(job, seed + 1)));
  }

  @Property(tries = 12, seed = "1")
  void bitParallelRootsChangeNoDistance(@ForAll long seed) {
    Graph graph =
        seed % 2 == 0 ? Generators.holmeKim(1500, 2, 0.5, seed) : Generators.kronecker(11, 4, seed);
    HubLabels job = HubLabels.of(graph).order(HubOrder.DEGREE);
    DistanceIndex index = build(job.bitParallelRoots(24), seed);

    assertThat(index.entryCount()).isNotEqualTo(build(job.bitParallelRoots(0), seed).entryCount());
    for (int v = 0; v < graph.vertexCount(); v += 7) {
      int source = v;
      assertThat(
              IntStream.range(0, graph.vertexCount())
                  .mapToDouble(w -> index.distance(source, w))
                  .mapToInt(d -> Double.isInfinite(d) ? -1 : (int) d)
                  .toArray())
          .isEqualTo(Oracles.depths(graph, v));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,0.2,0.3,false",
    "3e9,3000000001,6000000001,false",
    "1e17,1,100000000000000001,false",
    "1e-30,2e-30,3e-30,false",
    "1e300,1e300,2e300,false",
    "1,1e-30,1,true"
  })
  void sumsOfDecimalAndHugeWeightsAreExact(
      double first, double second, BigDecimal sum, boolean rounded) throws IOException {
    Graph graph = Graph.undirected().edge("a", "b", first).edge("b", "c", second).build();
    for (HubOrder order : List.of(HubOrder.DEGREE, HubOrder.SAMPG, HubOrder.CONTRACTION)) {
      DistanceIndex index = reopen(build(HubLabels.of(graph).weighted(true).order(order), 1));

      assertThat(index.exactDistance(0, 2).orElseThrow()).isEqualByComparingTo(sum);
      assertThat(index.distance(0, 2))
          .isCloseTo(sum.doubleValue(), within(4 * Math.ulp(sum.doubleValue())));
      assertThat(index.isRounded()).isEqualTo(rounded);
    }
  }

  @Test
  void autoTellsRoadsFromSmallWorldsAndContractionShrinksTheFormer() {
    HubLabels roads = HubLabels.of(Generators.grid(40, 40));
    DistanceIndex index = buildInLongSlices(roads);

    assertThat(index.order()).isEqualTo(HubOrder.CONTRACTION);
    assertThat(3 * index.entryCount())
        .isLessThan(buildInLongSlices(roads.order(HubOrder.DEGREE)).entryCount());
    assertThat(buildInLongSlices(HubLabels.of(Generators.barabasiAlbert(2000, 3, 1))).order())
        .isEqualTo(HubOrder.DEGREE);
  }

  @Property(tries = 12, seed = "1")
  void longChainsOnASmallWorldKeepItsOrderAndEveryDistance(@ForAll long seed) throws IOException {
    GraphBuilder builder = copyOf(Generators.holmeKim(1200, 4, 0.5, seed));
    Random random = new Random(seed);
    for (int chain = 0; chain < 3; chain++) {
      String last = String.valueOf(random.nextInt(1200));
      for (int i = random.nextInt(70, 300); i > 0; i--) {
        builder.edge(last, chain + "-" + i);
        last = chain + "-" + i;
      }
      if (random.nextBoolean()) {
        builder.edge(last, String.valueOf(random.nextInt(1200)));
      }
    }
    Graph graph = builder.build();
    DistanceIndex built = build(HubLabels.of(graph), seed);
    DistanceIndex loaded = reopen(built);
    DistanceIndex mapped =
        IndexFile.read(
            UnpackedInput.open(
                new ByteArrayInputStream(bytes(built)), "index", (done, total) -> {}),
            0);

    assertThat(built.order()).isEqualTo(HubOrder.DEGREE);
    assertThat(built.entryCount()).isLessThan(40L * graph.vertexCount());
    int[] all = IntStream.range(0, graph.vertexCount()).toArray();
    for (int v = 0; v < all.length; v += 13) {
      int source = v;
      double[] expected = IntStream.of(Oracles.depths(graph, v)).asDoubleStream().toArray();
      assertThat(IntStream.of(all).mapToDouble(w -> mapped.distance(source, w)).toArray())
          .isEqualTo(expected);
      assertThat(loaded.distances(IntStream.of(all).map(w -> source).toArray(), all))
          .isEqualTo(expected);
    }
  }

  @Test
  void aRoadMapWithAFewHubsIsStillContracted() {
    GraphBuilder roads = copyOf(Generators.grid(50, 50));
    for (int v = 0; v < 2500; v += 7) {
      roads.edge("airport " + v % 3, String.valueOf(v));
    }

    assertThat(buildInLongSlices(HubLabels.of(roads.build())).order())
        .isEqualTo(HubOrder.CONTRACTION);
  }

  @Test
  void aGridWhoseVerticesAreAllNextToAHubIsASmallWorld() {
    GraphBuilder grid = copyOf(Generators.grid(50, 50));
    IntStream.range(0, 2500).forEach(v -> grid.edge("hub " + v % 3, String.valueOf(v)));

    assertThat(buildInLongSlices(HubLabels.of(grid.build())).order()).isEqualTo(HubOrder.DEGREE);
  }

  @Property(tries = 10, seed = "1")
  void aChainHasShortLabelsWhereverItHasLeaves(@ForAll long seed) {
    Random random = new Random(seed);
    int period = random.nextInt(2, 9);
    GraphBuilder comb = copyOf(Generators.complete(10));
    for (int v = 9; v < 4000; v++) {
      comb.edge(String.valueOf(v), String.valueOf(v + 1));
    }
    for (int v = 10 + random.nextInt(period); v < 4000; v += period) {
      comb.edge(String.valueOf(v), "leaf " + v);
    }
    Graph graph = comb.build();

    assertThat(buildInLongSlices(HubLabels.of(graph).order(HubOrder.DEGREE)).entryCount())
        .isLessThan(60L * graph.vertexCount());
  }

  @Test
  void everyChangedByteAndEveryCutIsRefused() throws IOException {
    byte[] whole = bytes(build(HubLabels.of(TestGraphs.of("a>b b>c")), 1));
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 2;
      for (byte[] bad : List.of(changed, Arrays.copyOf(whole, at))) {
        assertThatThrownBy(() -> open(bad), "byte " + at).isInstanceOf(BadInputException.class);
      }
    }
  }

  @Test
  void pairsWithoutATargetOrWithAnUnknownVertexAreRefused() {
    DistanceIndex index = build(HubLabels.of(TestGraphs.of("a>b b>c")), 1);

    assertThatThrownBy(() -> index.distances(new int[2], new int[1]))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> index.distances(new int[] {0}, new int[] {3}))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aQueryAllocatesNothing() {
    DistanceIndex index = build(HubLabels.of(Generators.barabasiAlbert(2000, 3, 1)), 1);
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    double sum = index.distance(0, 1) + index.distance(1998, 1999);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 100_000; i++) {
      sum += index.distance(i % 2000, i % 1999);
    }

    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    assertThat(sum).isPositive();
  }

  @Test
  void moreBitParallelRootsThanAWordHasBitsChangeNoDistance() {
    Graph graph = Generators.connectedGnm(3000, 9000, 1);
    DistanceIndex index =
        build(HubLabels.of(graph).order(HubOrder.DEGREE).bitParallelRoots(136), 1);

    for (int source = 0; source < graph.vertexCount(); source += 100) {
      int from = source;
      assertThat(
              IntStream.range(0, graph.vertexCount())
                  .map(v -> (int) index.distance(from, v))
                  .toArray())
          .isEqualTo(Oracles.depths(graph, source));
      int[] all = IntStream.range(0, graph.vertexCount()).toArray();
      assertThat(index.distances(all, IntStream.of(all).map(v -> from).toArray()))
          .isEqualTo(IntStream.of(Oracles.depths(graph, source)).asDoubleStream().toArray());
    }
  }

  /** The sequential labels have a hub wherever no higher rank lies on a shortest path. */
  private static long canonicalEntries(MatrixGraph sample) {
    Graph graph = sample.graph();
    double[][] d = sample.distances(graph.isWeighted());
    List<Integer> order =
        IntStream.range(0, sample.size())
            .boxed()
            .sorted(
                Comparator.comparingLong(v -> -graph.outDegree(v) - graph.inNeighbours(v).count()))
            .toList();
    long entries = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      int hub = order.get(rank);
      List<Integer> higher = order.subList(0, rank);
      entries +=
          order.stream()
              .filter(
                  v ->
                      Double.isFinite(d[hub][v])
                          && higher.stream().noneMatch(h -> d[hub][h] + d[h][v] == d[hub][v]))
              .count();
      entries +=
          order.stream()
              .filter(
                  v ->
                      sample.directed()
                          && Double.isFinite(d[v][hub])
                          && higher.stream().noneMatch(h -> d[v][h] + d[h][hub] == d[v][hub]))
              .count();
    }
    return entries;
  }

  private static GraphBuilder copyOf(Graph graph) {
    GraphBuilder copy = Graph.undirected();
    CsrGraph.of(graph)
        .forEachEdge((v, w, weight) -> copy.edge(String.valueOf(v), String.valueOf(w)));
    return copy;
  }

  private static DistanceIndex build(HubLabels job, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0);
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }

  private static byte[] bytes(DistanceIndex index) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IndexFile.write(index, out);
    return out.toByteArray();
  }

  private static DistanceIndex reopen(DistanceIndex index) throws IOException {
    return open(bytes(index));
  }

  private static DistanceIndex open(byte[] bytes) throws IOException {
    return IndexFile.read(
        UnpackedInput.open(new ByteArrayInputStream(bytes), "index", (done, total) -> {}));
  }

  private static DistanceIndex buildInLongSlices(HubLabels job) {
    return new SliceCountingPlanRunner(Long.MAX_VALUE).run(job);
  }
}
