package dev.troupe.job.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.SliceCountingPlanRunner;
import dev.troupe.job.internal.plan.JobContext;
import dev.troupe.job.internal.plan.Plan;
import dev.troupe.match.Comparison;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import dev.troupe.match.internal.ColouredGraph;
import dev.troupe.match.internal.MatchVerifier;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.match.internal.iso.PatternSymmetry;
import dev.troupe.match.internal.search.Backtracker;
import dev.troupe.match.internal.search.MatchCounter;
import dev.troupe.match.internal.search.SearchBranch;
import dev.troupe.match.internal.search.SearchBudget;
import dev.troupe.match.internal.search.SearchState;
import dev.troupe.match.internal.vf2pp.Vf2ppProblem;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every mode against brute force, with budgets so small that each search is split many times. */
class SearchPlansTest {
  @Property(tries = 150, seed = "1")
  void patternsWithManyLeavesAgreeWithBruteForce(@ForAll long seed) {
    MatchCase drawn = MatchCase.leafy(seed);

    assertAllModes(drawn, drawn.matches(), seed, 400);
  }

  @Property(tries = 1000, seed = "1")
  void everyModeAgreesWithBruteForce(@ForAll long seed) {
    MatchCase drawn = MatchCase.random(seed);

    assertAllModes(drawn, drawn.matches(), seed, 1 + Math.floorMod(seed, 60));
  }

  @Property(tries = 30, seed = "1")
  void largePatternsCutFromTheirTargetsAgreeWithBruteForce(
      @ForAll long seed, @ForAll boolean induced) {
    Random random = new Random(seed);
    int size = random.nextInt(10, 26);
    CsrGraph target =
        MatrixGraph.random(random, size + 2, 0.35, random.nextBoolean(), false)
            .graph()
            .withLabels(v -> "" + v % (size / 5));
    MatchCase drawn =
        new MatchCase(
            DerivedGraphs.induce(target, IntStream.range(0, size).toArray()),
            Generators.shuffle(target, seed),
            induced);
    Assume.that(drawn.pattern().componentCount() == 1);

    assertAllModes(drawn, drawn.matches(), seed, 300);
  }

  @Property(tries = 400, seed = "1")
  void isomorphismAgreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Graph first =
        random.nextBoolean()
            ? MatrixGraph.random(seed, 6).graph()
            : Generators.regular(2 * random.nextInt(3, 5), random.nextInt(2, 5), seed);
    Graph second =
        Generators.shuffle(random.nextInt(3) == 0 ? first : rewired(first, random), seed);
    MatchCase labelled = new MatchCase(first, second, true).withEdgeLabels(random);

    assertThat(compare(first, second, seed) instanceof Comparison.Isomorphic)
        .isEqualTo(
            first.edgeCount() == second.edgeCount()
                && !new MatchCase(first, second, true).matches().isEmpty());
    assertThat(
            compare(labelled.pattern(), labelled.target(), seed) instanceof Comparison.Isomorphic)
        .isEqualTo(first.edgeCount() == second.edgeCount() && !labelled.matches().isEmpty());
    assertThat(compare(labelled.pattern(), Generators.shuffle(labelled.pattern(), seed), seed))
        .isInstanceOf(Comparison.Isomorphic.class);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void manyLikeComponentsAreMatchedApartAlsoUnderOneHub(boolean hub) {
    assertThat(compare(copies(20, 20, hub), Generators.shuffle(copies(20, 20, hub), 1), 1))
        .isInstanceOf(Comparison.Isomorphic.class);
    assertThat(compare(copies(20, 20, hub), copies(21, 19, hub), 1))
        .isInstanceOf(Comparison.Different.class);
  }

  @Test
  void aLongPathInALongerRingTakesLinearWorkThoughEveryTaskReplaysItsStack() {
    int length = 100_000;
    PatternSearchSpec search =
        PatternSearchSpec.of(
            Generators.grid(1, length), Generators.newmanWatts(length + 1, 2, 0, 1));
    SliceCountingPlanRunner runner = new SliceCountingPlanRunner(length).forgettingScratch();

    assertThat(runner.run(FirstMatchPlan.of(search, runner, 50))).isPresent();
    // A slice is as many steps as the path has vertices. Replays of quadratic cost take thousands.
    assertThat(runner.slices()).isLessThan(1500);
  }

  @Test
  void aSparsePatternInAWideTargetGetsItsDomainsAsItGoes() {
    PatternSearchSpec search =
        PatternSearchSpec.of(Generators.grid(10, 10), Generators.grid(40, 41)).induced(true);

    assertThat(
            SearchPlansTest.<BigInteger>run(
                1, context -> new MatchCountPlan(search, context, 1 << 16)))
        .isEqualTo(8 * 31 * 32);
  }

  @Test
  void aCountCanPassSixtyFourBits() {
    assertThat(
            ShufflingPlanRunner.run(
                PatternSearchSpec.of(Generators.complete(21), Generators.complete(21)).count(), 1))
        .hasToString("51090942171709440000");
  }

  @Test
  void theCheckerRefusesWhatIsNoMatch() {
    MatchVerifier checker =
        new MatchVerifier(
            CsrGraph.of(TestGraphs.of("a-b b-c")),
            CsrGraph.of(TestGraphs.of("0-1 1-2 2-0 2-3")),
            true);

    assertThat(checker.check(new int[] {1, 2, 3}).image(2)).isEqualTo(3);
    for (int[] wrong : new int[][] {{0, 1, 2}, {0, 1, 3}, {3, 2, 3}}) {
      assertThatThrownBy(() -> checker.check(wrong)).isInstanceOf(IllegalStateException.class);
    }
  }

  private static void assertAllModes(
      MatchCase drawn, Set<List<Integer>> expected, long seed, long steps) {
    PatternSearchSpec search = drawn.search();
    List<List<Integer>> streamed = new ArrayList<>();
    List<Mapping> limited = new ArrayList<>();

    assertThat(
            SearchPlansTest.<BigInteger>run(
                seed, context -> new MatchCountPlan(search, context, steps)))
        .isEqualTo(expected.size());
    assertThat(
            SearchPlansTest.<BigInteger>run(
                seed, context -> new MatchCountPlan(search.limit(3), context, steps)))
        .isEqualTo(Math.min(3, expected.size()));
    assertThat(
            SearchPlansTest.<Long>run(
                seed,
                context ->
                    new EachMatchPlan(
                        search, m -> streamed.add(MatchCase.images(m)), context, steps)))
        .isEqualTo(expected.size());
    assertThat(new HashSet<>(streamed)).isEqualTo(expected);
    assertThat(
            SearchPlansTest.<Long>run(
                seed, context -> new EachMatchPlan(search.limit(3), limited::add, context, steps)))
        .isEqualTo(Math.min(3, expected.size()))
        .isEqualTo(limited.size());
    assertThat(
            SearchPlansTest.<Optional<Mapping>>run(
                    seed, context -> FirstMatchPlan.of(search, context, steps))
                .map(m -> expected.contains(MatchCase.images(m))))
        .isEqualTo(expected.isEmpty() ? Optional.empty() : Optional.of(true));
    assertPlaces(drawn, new HashSet<>(drawn.placesOf(expected)), seed, steps);
    assertEachStateCounts(search, expected.size());
  }

  private static void assertPlaces(
      MatchCase drawn, Set<List<Integer>> places, long seed, long steps) {
    PatternSearchSpec search = drawn.search().unique(true);
    List<List<Integer>> streamed = new ArrayList<>();
    SearchPlansTest.<Long>run(
        seed,
        context ->
            new EachMatchPlan(search, m -> streamed.add(MatchCase.images(m)), context, steps));
    VertexCounts counts =
        SearchPlansTest.<PlaceCountPlan.Result>run(
                seed, context -> new PlaceCountPlan(search, true, context, steps))
            .counts();

    assertThat(streamed).hasSameSizeAs(places);
    assertThat(new HashSet<>(drawn.placesOf(streamed))).isEqualTo(places);
    assertThat(
            SearchPlansTest.<BigInteger>run(
                seed, context -> new MatchCountPlan(search, context, steps)))
        .isEqualTo(places.size());
    assertThat(counts.places()).isEqualTo(places.size());
    for (int v = 0; v < drawn.target().vertexCount(); v++) {
      int vertex = v;
      assertThat(counts.of(v))
          .isEqualTo(places.stream().filter(place -> place.contains(vertex)).count());
    }
  }

  /** The plans pick one state for a search, but each must be right on all. */
  private static void assertEachStateCounts(PatternSearchSpec search, int maps) {
    ColouredGraph pattern = ColouredGraph.of(search.pattern(), search.pattern());
    ColouredGraph target = ColouredGraph.of(search.target(), search.pattern());
    Vf2ppProblem.of(pattern, target, search.isInduced()).stream()
        .flatMap(
            plain ->
                Stream.of(
                    plain.breakingTwins(),
                    plain.breaking(PatternSymmetry.of(pattern, plain.order().vertices()))))
        .forEach(
            problem ->
                Stream.concat(
                        Stream.of(problem.newState(target.edges())),
                        ForwardCheckingProblem.of(problem, target.edges(), true)
                            .map(ForwardCheckingProblem::newState)
                            .stream())
                    .forEach(
                        state ->
                            assertThat(problem.symmetry().cappedSymmetries() * count(state))
                                .isEqualTo(maps)));
  }

  private static long count(SearchState state) {
    Backtracker search = new Backtracker(state);

    MatchCounter counter = new MatchCounter(false);
    counter.add(search.run(SearchBranch.WHOLE, new SearchBudget(Long.MAX_VALUE, 0)).counted());
    return counter.total().longValueExact();
  }

  private static Comparison compare(Graph first, Graph second, long seed) {
    return run(
        seed,
        context ->
            new IsomorphismPlan(PatternSearchSpec.of(first, second).induced(true), context, 200));
  }

  private static <R> R run(long seed, Function<JobContext, Plan<R>> plan) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, true);
    return runner.run(plan.apply(runner));
  }

  /** Swaps the ends of two edges, which keeps the degrees unless it makes a repeat. */
  private static Graph rewired(Graph graph, Random random) {
    List<int[]> edges = new ArrayList<>();
    CsrGraph.of(graph).forEachEdge((v, w, weight) -> edges.add(new int[] {v, w}));
    Collections.shuffle(edges, random);
    if (edges.size() > 1) {
      int end = edges.get(0)[1];
      edges.get(0)[1] = edges.get(1)[1];
      edges.get(1)[1] = end;
    }
    GraphBuilder builder = graph.isDirected() ? Graph.directed() : Graph.undirected();
    TestGraphs.names(graph).forEach(builder::vertex);
    edges.forEach(edge -> builder.edge("" + edge[0], "" + edge[1]));
    return builder.build();
  }

  /**
   * Copies of the two strongly regular graphs on 16 vertices, which refinement cannot tell apart.
   */
  private static Graph copies(int rooks, int shrikhandes, boolean hub) {
    GraphBuilder builder = Graph.undirected();
    for (int copy = 0; copy < rooks + shrikhandes; copy++) {
      for (int v = 0; v < 16; v++) {
        for (int[] step :
            copy < rooks
                ? new int[][] {{0, 1}, {0, 2}, {1, 0}, {2, 0}}
                : new int[][] {{0, 1}, {1, 0}, {1, 1}}) {
          builder.edge(
              copy + "." + v, copy + "." + (4 * ((v / 4 + step[0]) % 4) + (v + step[1]) % 4));
        }
        if (hub) {
          builder.edge("hub", copy + "." + v);
        }
      }
    }
    return builder.build();
  }
}
