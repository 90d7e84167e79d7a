package dev.troupe.job.internal.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.distance.HubOrder;
import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.job.HubLabels;
import dev.troupe.job.internal.ShufflingPlanRunner;
import dev.troupe.job.internal.plan.PlannedJob;
import dev.troupe.job.internal.plan.TaskSizes;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MappedIndexTest {

  @TempDir Path folder;

  @Property(tries = 150, seed = "1")
  void aMappedIndexGivesTheAnswersOfALoadedOneAndWritesTheSameFile(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Graph graph = TestGraphs.lengthened(MatrixGraph.random(seed, 80)).graph();
    boolean weighted = graph.isWeighted() && random.nextBoolean();
    HubOrder order = random.nextBoolean() ? HubOrder.CONTRACTION : HubOrder.DEGREE;
    HubLabels job = HubLabels.of(graph).weighted(weighted).order(order);
    boolean mayHaveRoots = order == HubOrder.DEGREE && !weighted && !graph.isDirected();
    DistanceIndex built = build(mayHaveRoots ? job.bitParallelRoots(8 * random.nextInt(3)) : job);
    Path file = Files.createTempFile("mapped", ".index");
    try {
      built.write(file);
      byte[] bytes = Files.readAllBytes(file);
      DistanceIndex mapped = DistanceIndex.map(file);

      assertThat(answers(mapped)).isEqualTo(answers(built));
      mapped.write(file);
      assertThat(file).hasBinaryContent(bytes);
    } finally {
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"RANDOM", "CONTRACTION"})
  void aDamagedPageFailsTheQueriesThatReadItAndNoOthers(HubOrder order) throws IOException {
    DistanceIndex built = build(HubLabels.of(Generators.grid(3, 3000)).order(order));
    Path file = folder.resolve("damaged.index");
    built.write(file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);

    DistanceIndex mapped = DistanceIndex.map(file);
    int refused = 0;
    for (int v = 0; v < built.vertexCount(); v += 7) {
      int source = v;
      int target = v ^ 5;
      Throwable thrown =
          catchThrowable(
              () ->
                  assertThat(mapped.distance(source, target))
                      .isEqualTo(built.distance(source, target)));
      if (thrown != null) {
        assertThat(thrown)
            .isInstanceOf(BadInputException.class)
            .hasMessageContainingAll("damaged.index", "checksum");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, built.vertexCount() / 7 - 1);
  }

  @Test
  void replacingOrDeletingTheFileLeavesTheIndexAsItWasAndOverwritingItIsNoticed()
      throws IOException {
    Path file = folder.resolve("replaced.index");
    build(HubLabels.of(Generators.grid(1, 9))).write(file);
    DistanceIndex path = DistanceIndex.map(file);

    build(HubLabels.of(Generators.complete(9))).write(file);
    DistanceIndex complete = DistanceIndex.map(file);
    assertThat(complete.distance(0, 8)).isEqualTo(1);
    Files.write(file, new byte[(int) Files.size(file)]);
    Files.delete(file);

    assertThat(path.distance(0, 8)).isEqualTo(8);
    assertThatThrownBy(() -> complete.distance(0, 8))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("overwritten");
  }

  private static List<Object> answers(DistanceIndex index) {
    int[] all = IntStream.range(0, index.vertexCount()).toArray();
    return List.of(
        index.entryCount(),
        index.isWeighted(),
        index.isDirected(),
        Arrays.deepToString(index.table(all, all)),
        IntStream.of(all)
            .mapToObj(
                v ->
                    index.distance(v, v * 7 % all.length)
                        + Arrays.toString(index.path(v, v * 7 % all.length)))
            .toList());
  }

  private static DistanceIndex build(HubLabels job) {
    ShufflingPlanRunner runner = new ShufflingPlanRunner(1, true).withLongSlices();
    return runner.run(PlannedJob.of(job).plan(runner, TaskSizes.STANDARD));
  }
}
