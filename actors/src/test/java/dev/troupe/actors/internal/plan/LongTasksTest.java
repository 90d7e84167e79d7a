package dev.troupe.actors.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.bfs.BfsDirection;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.distance.internal.BitParallel;
import dev.troupe.distance.internal.IndexFile;
import dev.troupe.distance.internal.Labels;
import dev.troupe.distance.internal.Network;
import dev.troupe.distance.internal.SamPg;
import dev.troupe.exf.internal.Relinker;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.Fingerprint;
import dev.troupe.internal.Coroutine;
import dev.troupe.internal.Slice;
import dev.troupe.io.internal.Input;
import dev.troupe.job.BreadthFirst;
import dev.troupe.job.ExpectedForce;
import dev.troupe.job.HubLabels;
import dev.troupe.job.Job;
import dev.troupe.protocol.internal.BlockId;
import dev.troupe.protocol.internal.Execution;
import dev.troupe.protocol.internal.Outcome;
import dev.troupe.protocol.internal.Task;
import dev.troupe.protocol.internal.Workspace;
import dev.troupe.protocol.internal.task.ClosenessSample;
import dev.troupe.protocol.internal.task.Computation;
import dev.troupe.protocol.internal.task.Errand;
import dev.troupe.protocol.internal.task.LabelSearches;
import dev.troupe.protocol.internal.task.SamPgSlice;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.Shapes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Graphs that are large enough for their tasks to run in coroutines. */
class LongTasksTest {
  private static final int LEAVES = 400_000;
  private static final CsrGraph STAR = CsrGraph.of(Shapes.star(LEAVES));
  private static final Network NETWORK = Network.of(STAR, Optional.empty());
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
  void aSingleSearchOrTreeSpansManySlices() {
    SamPg labelling = new SamPg(NETWORK, SamPg.Tuning.suiting(LEAVES), 1);

    assertThat(slices(new ClosenessSample(NETWORK, 1, 0))).isGreaterThan(20);
    assertThat(slices(new SamPgSlice(() -> labelling, labelling))).isGreaterThan(20);
    assertThat(
            slices(
                new LabelSearches.Shared(
                    NETWORK,
                    new Labels(NETWORK),
                    BitParallel.NONE,
                    new int[] {0},
                    NETWORK.stepsPerSearch())))
        .isGreaterThan(20);
  }

  @Test
  void hashingAndRenumberingSpanManySlices() {
    assertThat(slices(new Computation<>(() -> Fingerprint.hashArcs(STAR)))).isGreaterThan(20);
    assertThat(slices(new Computation<>(() -> new Relinker(STAR)))).isGreaterThan(20);
  }

  @Test
  void onlyLongErrandsPayForACoroutine() {
    assertThat(Errand.sized(1000, Coroutine::isCurrent).start(FRESH).advance(Slice.endless()))
        .contains(Outcome.of(false));
    assertThat(Errand.sized(1L << 30, Coroutine::isCurrent).start(FRESH).advance(Slice.endless()))
        .contains(Outcome.of(true));
  }

  @Test
  void cancellingSamPgUnwindsItsCoroutine() {
    List<String> events = new ArrayList<>();
    Supplier<SamPg> fresh =
        () -> {
          try {
            return new SamPg(NETWORK, SamPg.Tuning.suiting(LEAVES), 1);
          } finally {
            events.add("left");
          }
        };
    Execution<?> execution = new SamPgSlice(fresh, null).start(FRESH);

    assertThat(execution.advance(Slice.ofWork(1))).isEmpty();
    assertThat(events).isEmpty();
    execution.cancel();
    assertThat(events).containsExactly("left");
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
            Input.open(new ByteArrayInputStream(out.toByteArray()), "index", (done, total) -> {}));

    assertThat(IntStream.range(0, 40_000).map(v -> (int) index.distance(39_999, v)).toArray())
        .isEqualTo(Oracles.depths(graph, 39_999));
  }

  private static <R> R run(Job<R> job, boolean sharesMemory) {
    Rehearser rehearser = new Rehearser(1, sharesMemory).withLongSlices();
    return rehearser.run(Plans.of(job, rehearser, TaskSizes.STANDARD));
  }

  private static int slices(Task<?> task) {
    Execution<?> execution = task.start(FRESH);
    int slices = 1;
    while (execution.advance(Slice.ofWork(50_000)).isEmpty()) {
      slices++;
    }
    return slices;
  }
}
