package dev.troupe.job.internal.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.internal.Rng;
import dev.troupe.job.Job;
import dev.troupe.job.SetChoice;
import dev.troupe.job.Spread;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.spread.ChosenSet;
import dev.troupe.spread.Estimate;
import dev.troupe.spread.Outbreaks;
import dev.troupe.spread.Risks;
import dev.troupe.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests chosen sets, risks and margins against exhaustive search. */
class SetChoicePlanTest {
  @Property(tries = 24, seed = "1")
  void aChosenSetComesWithinAFewPercentOfTheBest(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = ExactOutbreaks.randomGraph(random);
    double beta = List.of(0.15, 0.5, 1.0).get(random.nextInt(3));
    int budget = random.nextInt(1, 4);
    int cases = random.nextInt(2);
    ExactOutbreaks exact = new ExactOutbreaks(graph, beta);
    Spread spread =
        Spread.of(graph).beta(beta).weighted(graph.isWeighted() && random.nextBoolean()).seed(seed);
    ExactOutbreaks model =
        ((SpreadSpec) spread).isWeighted()
            ? exact
            : new ExactOutbreaks(graph.withWeights((v, w, weight) -> 1), beta);

    ChosenSet immune =
        run(cases == 0 ? spread.immunize(budget) : spread.immunize(budget).cases(0), seed);
    ChosenSet seeds = run(spread.seeds(budget), seed);

    double left = model.mean(cases, bits(immune));
    assertThat(bits(immune) & cases).isZero();
    assertThat(left)
        .isLessThanOrEqualTo(
            1.03
                * sets(budget)
                    .filter(set -> (set & cases) == 0)
                    .mapToDouble(set -> model.mean(cases, set))
                    .min()
                    .orElseThrow());
    assertThat(immune.outbreak(budget).mean())
        .isCloseTo(left, within(1e-9 + 2.5 * immune.outbreak(budget).margin()));
    assertThat(immune.outbreak(0).mean())
        .isCloseTo(model.mean(cases, 0), within(1e-9 + 2.5 * immune.outbreak(0).margin()));
    double reach = model.mean(bits(seeds), 0);
    assertThat(reach)
        .isGreaterThanOrEqualTo(
            0.95 * sets(budget).mapToDouble(set -> model.mean(set, 0)).max().orElseThrow());
    assertThat(seeds.outbreak(budget).mean())
        .isCloseTo(reach, within(1e-9 + 2.5 * seeds.outbreak(budget).margin()));
  }

  @ParameterizedTest
  @CsvSource({"1, false", "0.95, false", "1, true"})
  void twoBridgesThatHelpOnlyTogetherAreFound(double beta, boolean withCase) {
    GraphBuilder builder = Graph.undirected();
    for (String side : List.of("p", "q")) {
      IntStream.range(0, 36)
          .filter(i -> i / 6 < i % 6)
          .forEach(i -> builder.edge(side + i / 6, side + i % 6));
      builder
          .edge(side + 0, "x")
          .edge(side + 1, "x")
          .edge(side + 2, "y")
          .edge(side + 3, "y")
          .edge(side + 4, side + "-leaf");
    }
    Graph graph = builder.build();
    SetChoice job = Spread.of(graph).beta(beta).immunize(2);

    ChosenSet set = run(withCase ? job.cases(graph.vertex("p5")) : job, 1);

    assertThat(IntStream.of(set.vertices()).mapToObj(graph::name))
        .containsExactlyInAnyOrder("x", "y");
  }

  /** The searches from the cycle are long, so they stop at the first seed. */
  @Test
  void theSeedsBesideOneThatReachesMostOfTheGraphAreFound() {
    GraphBuilder builder = Graph.directed().edge("source", "c0");
    IntStream.range(0, 1000).forEach(i -> builder.edge("c" + i, "c" + (i + 1) % 1000));
    IntStream.range(0, 300).forEach(i -> builder.edge("large", "l" + i));
    IntStream.range(0, 100).forEach(i -> builder.edge("small", "s" + i));
    IntStream.range(0, 2000).forEach(i -> builder.edge("tail" + i, "head" + i));
    Graph graph = builder.edge("source", "own leaf").build();

    ChosenSet set = run(Spread.of(graph).beta(1).seeds(3), 1);

    assertThat(IntStream.of(set.vertices()).mapToObj(graph::name))
        .containsExactly("source", "large", "small");
    assertThat(set.outbreak(3)).isEqualTo(new Estimate(1002 + 301 + 101, 0));
  }

  /** The sets of a first stage would have more members than are kept. */
  @ParameterizedTest
  @CsvSource({"1, source", "2, source star"})
  void seedsAreFoundWhereMostSetsAreVeryLarge(int budget, String best) {
    GraphBuilder builder = Graph.directed();
    IntStream.range(0, 25_000).forEach(i -> builder.edge("c" + i, "c" + (i + 1) % 25_000));
    IntStream.range(0, 1000).forEach(i -> builder.edge("source", "own" + i).edge("star", "s" + i));
    Graph graph = builder.edge("source", "c0").build();

    ChosenSet set = run(Spread.of(graph).beta(1).seeds(budget), budget);

    assertThat(IntStream.of(set.vertices()).mapToObj(graph::name)).containsExactly(best.split(" "));
  }

  /** The cycle's sets stay large whichever seed is first, and the chains' sets are rare. */
  @Test
  void laterSeedsGetEnoughSamplesBesideALargeOutbreakThatNoCandidateStarts() {
    GraphBuilder builder = Graph.directed();
    IntStream.range(0, 40_000).forEach(i -> builder.edge("c" + i, "c" + (i + 1) % 40_000));
    IntStream.range(0, 200).forEach(i -> builder.edge("a" + i, "b" + i).edge("a" + i, "d" + i));
    IntStream.range(0, 6000).forEach(i -> builder.edge("x" + i, "x" + (i + 30)));
    Graph graph = builder.build();
    int[] candidates =
        IntStream.range(0, 230)
            .map(i -> graph.vertex(i < 200 ? "a" + i : "x" + (i - 200)))
            .toArray();

    ChosenSet set = run(Spread.of(graph).beta(1).seeds(30).among(candidates), 1);

    // Four or five of 1,024 sets lie in each of the 30 chains, so about two chains are missed.
    assertThat(set.outbreak(30).mean()).isGreaterThan(0.9 * 6030);
  }

  @Property(tries = 4, seed = "1")
  void anySplitGivesTheSameSetAndTheSameBits(@ForAll long seed) {
    Spread spread = Spread.of(ExactOutbreaks.randomGraph(new Random(seed))).beta(0.3).immune(6);

    for (SetChoice job : List.of(spread.immunize(2).among(1, 2, 3, 6), spread.seeds(2))) {
      ChosenSet one = run(job, seed);
      ChosenSet other = run(job, seed + 1);

      assertThat(one.vertices()).isEqualTo(other.vertices()).doesNotContain(6);
      assertThat(one.outbreakAtRandom(2)).isEqualTo(other.outbreakAtRandom(2));
    }
  }

  @Test
  void intervalsCoverTheTruthAboutNineteenTimesInTwenty() {
    List<Boolean> ofMeans = new ArrayList<>();
    List<Boolean> ofRisks = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      Graph graph = ExactOutbreaks.randomGraph(new Random(Rng.mix(seed)));
      ExactOutbreaks exact = new ExactOutbreaks(graph, 0.3);
      Spread spread = Spread.of(graph).beta(0.3).weighted(graph.isWeighted()).runs(300).seed(seed);
      Risks risks = run(spread.fromCases(0, 1), seed);
      Outbreaks outbreaks = run(spread.withMargins(2), seed);
      double[] truth = exact.risks(3, 0);
      for (int v = 0; v < truth.length; v++) {
        addCoverage(ofRisks, new Estimate(risks.of(v), risks.margin(v)), truth[v]);
      }
      addCoverage(ofMeans, new Estimate(outbreaks.of(3), outbreaks.margin(3)), exact.mean(8, 0));
      addCoverage(ofMeans, outbreaks.overall(), exact.mean(0, 0));
      addCoverage(ofMeans, risks.outbreak(), exact.mean(3, 0));
    }

    for (List<Boolean> covered : List.of(ofMeans, ofRisks)) {
      assertThat((double) Collections.frequency(covered, true) / covered.size())
          .isBetween(0.91, 0.985);
    }
  }

  @Test
  void whatCannotBeChosenIsRefused() {
    Spread spread = Spread.of(TestGraphs.star(3)).immune(1);

    assertThatThrownBy(() -> spread.immunize(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> spread.fromCases()).hasMessageContaining("at least one case");
    assertThatThrownBy(() -> spread.immunize(1).cases(1))
        .hasMessageContaining("both a case and immune");
    assertThatThrownBy(() -> run(spread.immunize(3).cases(0), 1))
        .hasMessageContaining("only 2 vertices");
  }

  /** A value without a margin must be exact, and does not count. */
  private static void addCoverage(List<Boolean> covered, Estimate estimate, double truth) {
    if (estimate.margin() == 0) {
      assertThat(estimate.mean()).isCloseTo(truth, within(1e-9));
    } else {
      covered.add(Math.abs(estimate.mean() - truth) <= estimate.margin());
    }
  }

  private static <R> R run(Job<R> job, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0).withLongSlices();
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }

  private static IntStream sets(int size) {
    return IntStream.range(0, 1 << 7).filter(set -> Integer.bitCount(set) == size);
  }

  private static int bits(ChosenSet set) {
    return IntStream.of(set.vertices()).map(v -> 1 << v).sum();
  }
}
