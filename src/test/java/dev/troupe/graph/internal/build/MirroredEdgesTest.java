package dev.troupe.graph.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tests that one direction is dropped only from a list that has every edge in both. */
class MirroredEdgesTest {
  @Test
  void aListOfBothDirectionsLosesOneAndKeepsItsLoops() {
    EdgeBatch first = batch(0, 1, 2, 2, 2, 1);
    EdgeBatch second = batch(1, 0, 1, 2);

    assertThat(MirroredEdges.dropOneDirection(List.of(first, second))).isEqualTo(2);
    assertThat(Arrays.copyOf(first.ends(), 2 * first.size())).containsExactly(0, 1, 2, 2);
    assertThat(Arrays.copyOf(second.ends(), 2 * second.size())).containsExactly(1, 2);
  }

  @Test
  void aCycleIsKeptThoughItsSourcesAndTargetsSumAlike() {
    EdgeBatch cycle = batch(0, 1, 1, 2, 2, 0);

    assertThat(MirroredEdges.dropOneDirection(List.of(cycle))).isZero();
    assertThat(cycle.size()).isEqualTo(3);
  }

  private static EdgeBatch batch(int... ends) {
    EdgeBatch batch = new EdgeBatch();
    IntStream.range(0, ends.length / 2).forEach(i -> batch.add(ends[2 * i], ends[2 * i + 1]));
    return batch;
  }
}
