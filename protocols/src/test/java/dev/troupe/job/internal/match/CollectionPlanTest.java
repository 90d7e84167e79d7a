package dev.troupe.job.internal.match;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.job.CollectionSearch;
import dev.troupe.job.Job;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.match.Mapping;
import dev.troupe.match.VertexCounts;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Many targets against brute force, with budgets so small that many get a search of their own. */
class CollectionPlanTest {
  @Property(tries = 120, seed = "1")
  void everyQuestionAgreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    MatchCase first = MatchCase.random(seed);
    List<MatchCase> cases =
        Stream.generate(
                () -> new MatchCase(first.pattern(), target(first, random), first.induced()))
            .limit(random.nextInt(12))
            .toList();
    CollectionSearch search =
        CollectionSearch.of(first.pattern(), cases.stream().map(MatchCase::target).toList())
            .induced(first.induced());
    List<Set<List<Integer>>> maps = cases.stream().map(MatchCase::matches).toList();
    List<Set<List<Integer>>> places =
        IntStream.range(0, cases.size())
            .<Set<List<Integer>>>mapToObj(i -> new HashSet<>(cases.get(i).placesOf(maps.get(i))))
            .toList();

    assertThat(CollectionPlanTest.<BigInteger>answers(search::count, BigInteger::intValue, seed))
        .isEqualTo(expected(maps, all -> Stream.of(all.size())));
    assertThat(
            CollectionPlanTest.<BigInteger>answers(
                search.limit(3)::count, BigInteger::intValue, seed))
        .isEqualTo(expected(maps, all -> Stream.of(Math.min(3, all.size()))));
    assertThat(CollectionPlanTest.<Mapping>answers(search::first, match -> "one", seed))
        .isEqualTo(expected(maps, all -> Stream.of("one")));
    assertThat(CollectionPlanTest.<Mapping>answers(search::each, MatchCase::images, seed))
        .containsExactlyInAnyOrderElementsOf(expected(maps, Set::stream));
    assertThat(CollectionPlanTest.<Mapping>answers(search.unique(true)::each, match -> "one", seed))
        .isEqualTo(expected(places, all -> all.stream().map(place -> "one")));
    assertThat(
            CollectionPlanTest.<VertexCounts>answers(
                search::perVertex, counts -> counts.of(0), seed))
        .isEqualTo(
            expected(
                places, all -> Stream.of(all.stream().filter(place -> place.contains(0)).count())));
  }

  @Test
  void aTargetWithoutEdgeLabelsIgnoresThoseOfThePatternAmongOthersThatKeepThem() {
    Graph edge = TestGraphs.of("a-b");
    CollectionSearch search =
        CollectionSearch.of(
            edge.withEdgeLabels((v, w) -> "x"),
            List.of(edge.withEdgeLabels((v, w) -> "y"), edge, edge.withEdgeLabels((v, w) -> "x")));

    assertThat(CollectionPlanTest.<BigInteger>answers(search::count, count -> count, 1))
        .containsExactly("1: 2", "2: 2");
  }

  @Test
  void targetsWithThousandsOfMatchesAreStillSharedOutInBatches() {
    CollectionSearch search =
        CollectionSearch.of(
            Generators.grid(1, 4), Collections.nCopies(300, Generators.complete(8)));
    List<Object> answers = new ArrayList<>();

    for (Job<Integer> job :
        List.of(
            search.count((count, target) -> answers.add(count.intValue())),
            search.perVertex((counts, target) -> answers.add(counts.of(3).intValue())),
            search.each((match, target) -> answers.add("match")))) {
      ShufflingPlanRunner cluster = ShufflingPlanRunner.reliableCluster(2);
      assertThat(cluster.run(PlannedJob.of(job).plan(cluster, TaskSizes.STANDARD))).isEqualTo(300);
      assertThat(cluster.remoteResults()).hasSizeLessThan(40);
    }

    int maps = 8 * 7 * 6 * 5;
    assertThat(
            Stream.of(maps, maps / 2 / 2, "match")
                .map(answer -> Collections.frequency(answers, answer)))
        .containsExactly(300, 300, 300 * maps);
  }

  private static Graph target(MatchCase like, Random random) {
    Graph plain =
        MatrixGraph.random(
                random,
                random.nextInt(1, 7),
                random.nextDouble(),
                like.pattern().isDirected(),
                false)
            .graph()
            .withLabels(v -> "" + random.nextInt(2));
    return new MatchCase(like.pattern(), plain, false).withEdgeLabels(random).target();
  }

  private static List<String> expected(
      List<Set<List<Integer>>> found, Function<Set<List<Integer>>, Stream<?>> answers) {
    return IntStream.range(0, found.size())
        .filter(i -> !found.get(i).isEmpty())
        .boxed()
        .flatMap(i -> answers.apply(found.get(i)).map(answer -> i + ": " + answer))
        .toList();
  }

  private static <T> List<String> answers(
      Function<ObjIntConsumer<T>, Job<Integer>> job, Function<T, Object> form, long seed) {
    List<String> answers = new ArrayList<>();
    Set<Integer> targets = new HashSet<>();
    ShufflingPlanRunner runner = new ShufflingPlanRunner(seed, seed % 2 == 0);
    Job<Integer> question =
        job.apply(
            (answer, target) -> {
              answers.add(target + ": " + form.apply(answer));
              targets.add(target);
            });
    int matched =
        runner.run(
            new CollectionPlan(
                (CollectionSearchSpec.Question) question, runner, 1L << Math.floorMod(seed, 16)));
    assertThat(targets).hasSize(matched);
    assertThat(runner.liveBlocks()).isZero();
    return answers;
  }
}
