package dev.troupe.job.internal.motif;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.job.Job;
import dev.troupe.job.MotifCensus;
import dev.troupe.job.PatternSearch;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.motif.MotifCount;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The census against a visit of every set of vertices, with a task for each vertex. */
class CensusPlanTest {
  private static final TaskSizes TINY = new TaskSizes(1, 1, 1, 1, 1);

  @Property(tries = 150, seed = "1")
  void everyMotifIsCountedAsBruteForceCountsIt(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 11);
    int size = 3 + Math.floorMod(seed >> 8, sample.directed() ? 2 : 3);
    Map<String, BigInteger> expected = new HashMap<>();
    for (int set = 0; set < 1 << sample.size(); set++) {
      int chosen = set;
      int[] members =
          IntStream.range(0, sample.size()).filter(v -> (chosen >> v & 1) != 0).toArray();
      if (members.length == size) {
        expected.merge(leastText(sample, members, 0), BigInteger.ONE, BigInteger::add);
      }
    }

    List<MotifCount> census = run(MotifCensus.of(sample.graph(), size), seed);

    assertThat(census)
        .hasSize((sample.directed() ? new int[] {13, 199} : new int[] {2, 6, 21})[size - 3])
        .isSortedAccordingTo(
            Comparator.<MotifCount>comparingInt(motif -> motif.motif().length())
                .thenComparing(MotifCount::motif))
        .allSatisfy(
            motif ->
                assertThat(motif.count())
                    .as(motif.motif())
                    .isEqualTo(expected.getOrDefault(motif.motif(), BigInteger.ZERO)));
  }

  /**
   * The graph has rows of several words, and hubs whose rows are searched. A limit makes a count
   * search.
   */
  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void eachFormulaAloneAgreesWithTheSearch(int size) {
    GraphBuilder builder = Graph.undirected();
    CsrGraph.of(Generators.holmeKim(300, 2, 0.7, 1))
        .forEachEdge((v, w, weight) -> builder.edge("" + v, "" + w));
    IntStream.range(0, 300)
        .forEach(v -> builder.edge("hub", "" + v).edge("" + v % 150, "other hub"));
    CsrGraph.of(Generators.gnm(90, 2800, 1))
        .forEachEdge((v, w, weight) -> builder.edge("dense " + v, "dense " + w));
    Graph target = builder.build();

    for (MotifCount motif : run(MotifCensus.of(target, size), 1)) {
      PatternSearch search = PatternSearch.of(TestGraphs.of(motif.motif()), target);
      assertThat(runQuickly(search.count()))
          .as(motif.motif())
          .isEqualTo(runQuickly(search.limit(Long.MAX_VALUE).count()));
      assertThat(runQuickly(search.induced(true).unique(true).count()))
          .as(motif.motif())
          .isEqualTo(motif.count());
    }
  }

  @Test
  void aHubGivesCountsBeyondSixtyFourBits() {
    List<MotifCount> census = runQuickly(MotifCensus.of(TestGraphs.star(200_000), 5));

    assertThat(census.get(0))
        .isEqualTo(
            new MotifCount("0-1 0-2 0-3 0-4", "star", new BigInteger("66664666684999950000")));
    assertThat(census.subList(1, 21)).allMatch(motif -> motif.count().signum() == 0);
  }

  private static <R> R run(Job<R> job, long seed) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0).withLongSlices();
    R result = runner.run(PlannedJob.of(job).plan(runner, TINY));
    assertThat(runner.liveBlocks()).isZero();
    return result;
  }

  private static <R> R runQuickly(Job<R> job) {
    ShufflingPlanRunner runner = ShufflingPlanRunner.reliableCluster(2);
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }

  /**
   * The sorted edges in the numbering that sorts first, among those that keep the first {@code
   * fixed} members.
   */
  private static String leastText(MatrixGraph sample, int[] members, int fixed) {
    if (fixed == members.length) {
      StringJoiner edges = new StringJoiner(" ");
      for (int a = 0; a < fixed; a++) {
        for (int b = sample.directed() ? 0 : a; b < fixed; b++) {
          if (a != b && sample.has(members[a], members[b])) {
            edges.add(a + (sample.directed() ? ">" : "-") + b);
          }
        }
      }
      return edges.toString();
    }
    return IntStream.range(fixed, members.length)
        .mapToObj(
            i -> {
              int[] swapped = members.clone();
              IntArrays.swap(swapped, fixed, i);
              return leastText(sample, swapped, fixed + 1);
            })
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }
}
