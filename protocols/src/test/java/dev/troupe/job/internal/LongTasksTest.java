package dev.troupe.job.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.bitparallel.BitParallelLabels;
import dev.troupe.distance.internal.index.IndexFile;
import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelBuilder;
import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.distance.internal.order.DegreeRanking;
import dev.troupe.distance.internal.order.SamPgOrder;
import dev.troupe.exf.internal.DegreeOrderedGraphBuilder;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Job;
import dev.troupe.job.internal.distance.ClosenessSampleTask;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.job.internal.task.BlockId;
import dev.troupe.job.internal.task.LocalTask;
import dev.troupe.job.internal.task.Task;
import dev.troupe.job.internal.task.TaskRun;
import dev.troupe.job.internal.task.Workspace;
import dev.troupe.protocol.internal.wire.PieceHasher;
import dev.troupe.protocol.internal.wire.SerializedValue;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs that are large enough for their tasks to run in coroutines. */
class LongTasksTest {
  private static final int LEAVES = 400_000;
  private static final CsrGraph STAR = CsrGraph.of(TestGraphs.star(LEAVES));
  private static final BidirectionalGraph NETWORK = BidirectionalGraph.ofHops(STAR);
  private static final Workspace FRESH =
      new Workspace() {
        @Override
        public <T> T block(BlockId<T> id) {
          throw new IllegalArgumentException("no block " + id);
        }

        @Override
        public <T> T scratch(Class<T> kind, Supplier<T> make) {
          return make.get();
        }
      };

  @Test
  void aSingleSearchSpansManySlices() {

    assertThat(slices(new ClosenessSampleTask(NETWORK, 1, 0))).isGreaterThan(20);

    PrunedSearch search =
        new PrunedSearch(NETWORK, new GrowingLabels(NETWORK), BitParallelLabels.NONE);
    assertThat(slices(workspace -> LabelBuilder.search(search, 1, new int[] {0}, true)))
        .isGreaterThan(20);
  }

  @Test
  void samPgKnowsThatItsForestWasLeftHalfChanged() {
    SamPgOrder order =
        new SamPgOrder(NETWORK, DegreeRanking.of(NETWORK), new SamPgOrder.Tuning(1, 0, 1, 1), 1);
    PrunedSearch search = new PrunedSearch(NETWORK, order.labels(), BitParallelLabels.NONE);
    SamPgOrder.Round round =
        order.nextRound(order.firstRound(), List.of(SamPgOrder.growTree(search, 1)));
    TaskRun<Boolean> picking =
        new TaskRun<>(LocalTask.withoutResult(Task.UNBOUNDED, () -> order.pickHubs(round)), FRESH);

    assertThat(picking.advance(TimeSlice.ofWork(1))).isEmpty();
    picking.close();

    assertThat(order.isDamaged()).isTrue();
  }

  @Test
  void samPgThrowsAgainInsteadOfStartingOver() {
    SamPgOrder order =
        new SamPgOrder(NETWORK, DegreeRanking.of(NETWORK), new SamPgOrder.Tuning(1, 0, 1, 1), 1);
    int[] noTree = {-1, -1, -1, -1, -1, -1};
    SamPgOrder.Round round = order.nextRound(order.firstRound(), List.of(noTree));

    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> order.pickHubs(round)).isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(order.isDamaged()).isFalse();
    }
  }

  @Test
  void hashingAndRenumberingSpanManySlices() {
    assertThat(
            slices(
                workspace ->
                    PieceHasher.describe(
                        new SerializedValue(new byte[0], List.of(STAR.out().targets())))))
        .isGreaterThan(20);
    assertThat(slices(workspace -> new DegreeOrderedGraphBuilder(STAR))).isGreaterThan(20);
  }

  @Test
  void onlyLongTasksPayForACoroutine() {
    LocalTask<Boolean> asking = workspace -> Coroutine.isCurrent();

    assertThat(new TaskRun<>(LocalTask.of(1000, asking), FRESH).advance(TimeSlice.endless()))
        .contains(false);
    assertThat(new TaskRun<>(asking, FRESH).advance(TimeSlice.endless())).contains(true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tasksThatAreCutShortChangeNoResult(boolean sharesMemory) {
    Scores forces = run(ExpectedForce.of(STAR), sharesMemory);
    DistanceIndex index =
        run(HubLabels.of(STAR).order(HubOrder.DEGREE).bitParallelRoots(8), sharesMemory);

    assertThat(forces.of(0)).isCloseTo(Math.log(LEAVES * (LEAVES - 1.0)), within(1e-12));
    assertThat(
            IntStream.rangeClosed(2, LEAVES).mapToDouble(v -> index.distance(v - 1, v)).distinct())
        .containsExactly(2.0);
    assertThat(IntStream.rangeClosed(1, LEAVES).mapToDouble(v -> index.distance(0, v)).distinct())
        .containsExactly(1.0);
    for (BfsDirection direction : BfsDirection.values()) {
      assertThat(run(BreadthFirst.from(STAR, 1).direction(direction), sharesMemory).verify())
          .isEmpty();
    }
  }

  @Test
  void bitParallelSetsOfSeveralPagesGiveTheDistancesAfterSaving() throws IOException {
    Graph graph = Generators.barabasiAlbert(40_000, 1, 1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    IndexFile.write(run(HubLabels.of(graph).order(HubOrder.DEGREE).bitParallelRoots(8), true), out);
    DistanceIndex index =
        IndexFile.read(
            UnpackedInput.open(
                new ByteArrayInputStream(out.toByteArray()), "index", (done, total) -> {}));

    assertThat(IntStream.range(0, 40_000).map(v -> (int) index.distance(39_999, v)).toArray())
        .isEqualTo(Oracles.depths(graph, 39_999));
  }

  private static <R> R run(Job<R> job, boolean sharesMemory) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(1, sharesMemory).withLongSlices();
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }

  private static int slices(LocalTask<?> task) {
    TaskRun<?> attempt = new TaskRun<>(task, FRESH);
    int slices = 1;
    while (attempt.advance(TimeSlice.ofWork(50_000)).isEmpty()) {
      slices++;
    }
    return slices;
  }
}
