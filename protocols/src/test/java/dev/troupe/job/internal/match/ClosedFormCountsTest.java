package dev.troupe.job.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.SliceCountingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.overlap.OverlapFormula;
import dev.troupe.testing.TestGraphs;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Counts that no search could list, in slices that are counted so that quadratic work would show.
 */
class ClosedFormCountsTest {
  private static final int LEAVES = 50_000;
  private static final Graph STAR = TestGraphs.star(LEAVES);

  @ParameterizedTest
  @CsvSource({"2, false", "2, true", "4, true", "7, false", "7, true", "70, false", "70, true"})
  void aStarOccursInAStarAsOftenAsItsLeavesCanBeChosen(int leaves, boolean induced) {
    PatternSearch search = PatternSearch.of(TestGraphs.star(leaves), STAR).induced(induced);
    VertexCounts counts = inLinearWork(search.perVertex());

    assertThat(inLinearWork(search.count())).isEqualTo(falling(LEAVES, leaves));
    assertThat(counts.of(0)).isEqualTo(falling(LEAVES, leaves).divide(falling(leaves, leaves)));
    assertThat(counts.of(LEAVES))
        .isEqualTo(falling(LEAVES - 1, leaves - 1).divide(falling(leaves - 1, leaves - 1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 14})
  void aStarHoldsNoLongerPath(int vertices) {
    assertThat(inLinearWork(PatternSearch.of(Generators.grid(1, vertices), STAR).count())).isZero();
  }

  @Test
  void twoStarsThatShareTheirLeavesAreCountedBeyondSixtyFourBits() {
    GraphBuilder book = Graph.undirected().edge("a", "b");
    IntStream.range(0, 1000).forEach(page -> book.edge("a", "" + page).edge("b", "" + page));
    Graph doubleStar = TestGraphs.of("a-b a-1 a-2 a-3 a-4 b-5 b-6 b-7 b-8");

    assertThat(inLinearWork(PatternSearch.of(doubleStar, book.build()).count()))
        .isEqualTo(falling(1000, 8).shiftLeft(1));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 6})
  void aRareLabelAnywhereOnAPathKeepsTheSearchOutOfALargeClique(int rare) {
    Graph path = Generators.grid(1, 8);
    GraphBuilder builder = Graph.undirected();
    CsrGraph.of(path).forEachEdge((v, w, weight) -> builder.edge("" + v, "" + w));
    CsrGraph.of(Generators.complete(30))
        .forEachEdge((v, w, weight) -> builder.edge("" + (8 + v), "" + (8 + w)));
    Graph target = builder.build();
    UnaryOperator<Graph> onVertex = graph -> graph.withLabels(v -> "" + (v == rare));
    UnaryOperator<Graph> onEdge =
        graph -> graph.withEdgeLabels((v, w) -> "" + (Math.min(v, w) == rare));

    for (UnaryOperator<Graph> label : List.of(onVertex, onEdge)) {
      assertThat(
              inLinearWork(
                  PatternSearch.of(label.apply(path), label.apply(target)).unique(true).count()))
          .isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoPathsAreCountedAmongManyFromTheirParts(boolean induced) {
    GraphBuilder paths = Graph.undirected();
    IntStream.range(0, 5000).forEach(i -> paths.edge("a" + i, "b" + i).edge("b" + i, "c" + i));
    PatternSearch search =
        PatternSearch.of(TestGraphs.of("a-b b-c d-e e-f"), paths.build()).induced(induced);

    assertThat(inLinearWork(search.unique(true).count())).isEqualTo(5000 * 4999 / 2);
    assertThat(inLinearWork(search.unique(true).limit(Long.MAX_VALUE).count()))
        .isEqualTo(5000 * 4999 / 2);
    for (long limit : List.of(1L, 12_000_000L)) {
      assertThat(inLinearWork(search.unique(true).limit(limit).count())).isEqualTo(limit);
    }
  }

  @Property(tries = 300, seed = "1")
  void theFormulaForADisconnectedPatternAgreesWithASearch(
      @ForAll long seed, @ForAll boolean induced) {
    Random random = new Random(seed);
    boolean directed = random.nextBoolean();
    int kinds = random.nextInt(4);
    Graph pattern = randomGraph(random, directed, kinds, 2 + random.nextInt(4), 0.25);
    Graph target = randomGraph(random, directed, kinds, 10, 0.45);

    OverlapFormula.of(pattern, induced)
        .ifPresent(
            formula ->
                assertThat(
                        formula.evaluate(
                            formula.connectedPatterns().stream()
                                .map(part -> bySearch(part, target, induced))
                                .toList()))
                    .isEqualTo(bySearch(pattern, target, induced)));
  }

  @Test
  void eachVertexOfAWheelIsCountedWithoutVisitingTheRimForEachSpoke() {
    int n = 20_000;
    GraphBuilder builder = Graph.undirected();
    IntStream.range(0, n).forEach(i -> builder.edge("hub", "" + i).edge("" + i, "" + (i + 1) % n));
    Graph wheel = builder.build();
    VertexCounts paws =
        inLinearWork(PatternSearch.of(TestGraphs.of("a-b b-c c-a a-d"), wheel).perVertex());

    // Each triangle takes a tail at the hub in n - 2 ways, and one at each of its other corners.
    assertThat(paws.of(wheel.vertex("hub"))).isEqualTo((long) n * n);
    assertThat(paws.of(wheel.vertex("7"))).isEqualTo(3L * n);
  }

  @Test
  void aDisconnectedPatternWithFewPlacesIsCountedByASearch() {
    Graph twoPaths = TestGraphs.of("a-b b-c c-d d-e f-g g-h h-i i-j");
    Graph clique = Generators.complete(200);

    assertThat(
            inLinearWork(
                PatternSearch.of(
                        twoPaths.withLabels(v -> v == 9 ? "absent" : "common"),
                        clique.withLabels(v -> "common"))
                    .count()))
        .isZero();
    assertThat(
            inLinearWork(
                PatternSearch.of(Generators.gnm(6, 0, 1), Generators.gnm(120, 7000, 1))
                    .induced(true)
                    .count()))
        .isZero();
  }

  @Test
  void aComponentThatDoesNotOccurEndsTheCount() {
    Graph triangleAndPath = TestGraphs.of("a-b b-c c-a d-e e-f f-g g-h");

    assertThat(inLinearWork(PatternSearch.of(triangleAndPath, Generators.grid(200, 200)).count()))
        .isZero();
  }

  @Property(tries = 60, seed = "1")
  void theSearchAndTheFormulaMayTakeManyTurns(
      @ForAll long seed, @ForAll boolean induced, @ForAll boolean unique) {
    Random random = new Random(seed);
    PatternSearchSpec search =
        (PatternSearchSpec)
            PatternSearch.of(
                    TestGraphs.of(random.nextBoolean() ? "a-b c-d" : "a-b b-c d-e"),
                    Generators.gnm(60, random.nextInt(40, 400), seed))
                .induced(induced)
                .unique(unique);
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);

    assertThat(runner.run(new MatchCountPlan(search, runner, 200))).isEqualTo(bySearch(search));
  }

  @Test
  void aPatternOccursInItselfOnceForEachSymmetry() {
    Graph petersen = TestGraphs.of("0-1 1-2 2-3 3-4 4-0 0-5 1-6 2-7 3-8 4-9 5-7 7-9 9-6 6-8 8-5");
    Graph threeSquares = TestGraphs.of("a-b b-c c-d d-a e-f f-g g-h h-e i-j j-k k-l l-i");

    assertThat(inLinearWork(PatternSearch.of(petersen, petersen).count())).isEqualTo(120);
    assertThat(
            inLinearWork(
                PatternSearch.of(petersen, Generators.shuffle(petersen, 1)).unique(true).count()))
        .isEqualTo(1);
    assertThat(inLinearWork(PatternSearch.of(threeSquares, threeSquares).count()))
        .isEqualTo(8 * 8 * 8 * 6);
  }

  private static <R> R inLinearWork(Job<R> job) {
    SliceCountingPlanRunner runner = new SliceCountingPlanRunner(LEAVES);
    R result = runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
    // A slice is as many steps as the star has leaves, so quadratic work takes tens of thousands.
    assertThat(runner.slices()).isLessThan(3000);
    return result;
  }

  private static BigInteger bySearch(Graph pattern, Graph target, boolean induced) {
    return bySearch(PatternSearchSpec.of(pattern, target).induced(induced));
  }

  /** The limit rules out the formulas for motifs, and the allowance rules out that of overlaps. */
  private static BigInteger bySearch(PatternSearchSpec search) {
    SliceCountingPlanRunner runner = new SliceCountingPlanRunner(Long.MAX_VALUE);
    return runner.run(
        MatchCountPlan.within(
            StepAllowance.unlimited(),
            search.limit(Long.MAX_VALUE),
            runner,
            TaskSizes.STANDARD.searchSteps()));
  }

  /** The two bits of {@code kinds} say whether it has labels on its vertices and on its edges. */
  private static Graph randomGraph(
      Random random, boolean directed, int kinds, int vertices, double density) {
    GraphBuilder builder = (directed ? Graph.directed() : Graph.undirected()).edge("0", "1");
    for (int v = 0; v < vertices; v++) {
      builder.vertex("" + v);
      for (int w = directed ? 0 : v; w < vertices; w++) {
        if (random.nextDouble() < (v == w ? density / 2 : density)) {
          builder.edge("" + v, "" + w);
        }
      }
    }
    Graph graph =
        kinds % 2 == 0 ? builder.build() : builder.build().withLabels(v -> "" + random.nextInt(2));
    return kinds < 2 ? graph : graph.withEdgeLabels((v, w) -> "" + random.nextInt(2));
  }

  private static BigInteger falling(int n, int k) {
    return IntStream.range(0, k)
        .mapToObj(i -> BigInteger.valueOf((long) n - i))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }
}
