package dev.troupe.job.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.communities.CommunityMethod;
import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.job.Communities;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Isomorphism;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.Spread;
import dev.troupe.job.internal.centrality.BetweennessTask;
import dev.troupe.job.internal.centrality.DistanceSumsTask;
import dev.troupe.job.internal.glr.GatewayTiesTask;
import dev.troupe.job.internal.match.FirstMatchPlan;
import dev.troupe.job.internal.match.PatternSearchSpec;
import dev.troupe.job.internal.match.RandomRestartTask;
import dev.troupe.job.internal.match.SearchBranchTask;
import dev.troupe.job.internal.spread.OutbreakRunsTask;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.match.Comparison;
import dev.troupe.match.internal.domains.ForwardCheckingProblem;
import dev.troupe.testing.TestGraphs;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches, Louvain, GLR and spread pause within their long steps, and free their blocks. */
class SlicedPlansTest {
  private static final int SIZE = 20_000;
  private static final int WORK_PER_SLICE = 4000;

  /** A single pass over the vertices takes this many slices. */
  private static final int MANY = SIZE / WORK_PER_SLICE;

  private final SliceCountingPlanRunner counter = new SliceCountingPlanRunner(WORK_PER_SLICE);

  @Test
  void aStarMatchesItselfInEveryOrderOfItsLeaves() {
    Graph star = TestGraphs.star(SIZE);

    BigInteger count = counter.run(PatternSearch.of(star, star).count());

    assertThat(count)
        .isEqualTo(
            IntStream.rangeClosed(1, SIZE)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ONE, BigInteger::multiply));
    assertThat(counter.performed())
        .hasSize(2)
        .allMatch(task -> LocalTask.class.isAssignableFrom(task.kind()));
    assertThat(counter.performed()).allMatch(task -> task.slices() > MANY);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1000, Long.MAX_VALUE})
  void aLimitSparesTheFactorial(long limit) {
    PatternSearch search = PatternSearch.of(TestGraphs.star(30), TestGraphs.star(31));

    assertThat(counter.run(search.limit(limit).count())).isEqualTo(limit);
    assertThat(counter.performed())
        .last()
        .extracting(SliceCountingPlanRunner.Performed::kind)
        .isEqualTo(SearchBranchTask.class);
  }

  @Test
  void twinsWithoutAMatchCountNothing() {
    assertThat(
            counter.run(
                PatternSearch.of(TestGraphs.star(30), Generators.complete(40))
                    .induced(true)
                    .count()))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listingAMatchPassesNoUsedCandidateTwice(boolean connected) {
    GraphBuilder pairs = Graph.undirected();
    IntStream.range(0, SIZE / 2).forEach(i -> pairs.edge("" + 2 * i, "" + (2 * i + 1)));
    Graph graph = connected ? TestGraphs.star(SIZE) : pairs.build();

    assertThat(counter.run(PatternSearch.of(graph, graph).limit(1).each(match -> {}))).isOne();

    // Passing them again and again would take SIZE² / 4 steps or more, which are a dozen tasks.
    assertThat(counter.performed())
        .filteredOn(task -> task.kind() == SearchBranchTask.class)
        .hasSize(2);
  }

  @Test
  void isomorphismPausesWithinTheReductionAndWithinOneRefinement() {
    Graph ring = Generators.newmanWatts(SIZE, 2, 0, 1);

    assertThat(counter.run(Isomorphism.of(ring, Generators.shuffle(ring, 1))))
        .isInstanceOf(Comparison.Isomorphic.class);

    // The search makes two choices, and the refinement after each goes round the whole ring.
    assertThat(counter.performed()).allMatch(task -> task.slices() > MANY);
    assertThat(counter.performed()).last().matches(check -> check.blocks().isEmpty());
  }

  @Test
  void thePlainSearchIsRetiredWhenTheOneWithDomainsBegins() {
    PatternSearchSpec search =
        PatternSearchSpec.of(Generators.complete(9), Generators.gnm(80, 1600, 1));

    counter.run(FirstMatchPlan.of(search, counter, 200));

    assertThat(counter.performed())
        .filteredOn(task -> task.kind() == RandomRestartTask.class)
        .isNotEmpty()
        .allMatch(task -> task.blocks().equals(List.of(ForwardCheckingProblem.class)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneOutbreakTakesManySlices(boolean directed) {
    assertThat(counter.run(Spread.of(path(directed)).only(0).beta(1)).of(0)).isEqualTo(SIZE);

    assertThat(counter.slicesOf(OutbreakRunsTask.class)).isGreaterThan(MANY);
    assertThat(counter.performed()).last().matches(means -> means.blocks().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneSourceAndOneAnchorTakeManySlices(boolean weighted) {
    GraphBuilder builder = Graph.directed();
    IntStream.range(1, SIZE).forEach(v -> builder.edge("0", "" + v, 2));
    Graph outwards = builder.build();
    counter.run(
        GatewayLocalRank.of(outwards).partition(Partition.evenly(outwards, 1)).weighted(weighted));
    Graph path = path(false);
    SliceCountingPlanRunner alongPath = new SliceCountingPlanRunner(WORK_PER_SLICE);
    alongPath.run(
        GatewayLocalRank.of(path).partition(Partition.evenly(path, 3)).weighted(weighted));

    assertThat(counter.slicesOf(BetweennessTask.class)).isGreaterThan(MANY);
    assertThat(alongPath.slicesOf(GatewayTiesTask.class)).isGreaterThan(MANY);
    assertThat(alongPath.slicesOf(DistanceSumsTask.class)).isGreaterThan(MANY);
    assertThat(alongPath.performed()).last().matches(ranks -> ranks.blocks().isEmpty());
  }

  @Test
  void aTaskThatIsCancelledAnywhereCanBeRunAgain() {
    Graph graph = Generators.holmeKim(1500, 2, 0.5, 1);
    Graph grid = Generators.grid(40, 40);
    Graph star = TestGraphs.star(3500);

    assertSurvivesCancels(PatternSearch.of(Generators.grid(2, 2), graph).count(), count -> count);
    assertSurvivesCancels(PatternSearch.of(star, star).count(), count -> count);
    assertSurvivesCancels(Isomorphism.of(grid, Generators.shuffle(grid, 1)), Object::getClass);
    for (CommunityMethod method : CommunityMethod.values()) {
      assertSurvivesCancels(
          Communities.of(Generators.grid(50, SIZE / 50)).method(method),
          found -> IntStream.range(0, SIZE).map(found::community).toArray());
    }
    assertSurvivesCancels(GatewayLocalRank.of(graph), ranks -> TestGraphs.values(ranks, graph));
    assertSurvivesCancels(Spread.of(graph).runs(40), means -> TestGraphs.values(means, graph));
  }

  private static <R> void assertSurvivesCancels(Job<R> job, Function<R, Object> summary) {
    Object expected = summary.apply(new SliceCountingPlanRunner(Long.MAX_VALUE).run(job));
    SliceCountingPlanRunner whole = new SliceCountingPlanRunner(WORK_PER_SLICE);
    assertThat(summary.apply(whole.run(job))).isEqualTo(expected);
    int pauses = whole.slices() - whole.performed().size();
    assertThat(pauses).isGreaterThan(MANY);
    for (int pause = 1; pause <= pauses; pause += pause) {
      assertThat(
              summary.apply(
                  new SliceCountingPlanRunner(WORK_PER_SLICE).cancellingAtPause(pause).run(job)))
          .isEqualTo(expected);
    }
  }

  private static Graph path(boolean directed) {
    GraphBuilder builder = directed ? Graph.directed() : Graph.undirected();
    IntStream.range(1, SIZE).forEach(v -> builder.edge("" + (v - 1), "" + v, 2));
    return builder.build();
  }
}
