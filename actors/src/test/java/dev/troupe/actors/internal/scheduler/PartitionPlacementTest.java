package dev.troupe.actors.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.job.internal.task.PartitionAffinity;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionPlacementTest {

  private static final int RANGES = 240;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 15})
  void rangesSpreadEvenlyAndFewMoveWhenANodeComesOrGoes(int nodes) {
    List<String> fewer =
        placeOn(IntStream.range(0, nodes).mapToObj(i -> node("n" + i, 1)).toList());
    List<String> more =
        placeOn(IntStream.rangeClosed(0, nodes).mapToObj(i -> node("n" + i, 1)).toList());

    assertThat(more.stream().distinct().map(node -> Collections.frequency(more, node)))
        .hasSize(nodes + 1)
        .containsOnly(RANGES / (nodes + 1));
    assertThat(IntStream.range(0, RANGES).filter(i -> !fewer.get(i).equals(more.get(i))).count())
        .isLessThan(2 * RANGES / (nodes + 1));
  }

  @Test
  void aNodeGetsAShareByItsMemoryWhateverTheOrderOfTheNodes() {
    List<String> placed = placeOn(List.of(node("a", 1), node("b", 3)));

    assertThat(Collections.frequency(placed, "a")).isEqualTo(RANGES / 4);
    assertThat(placeOn(List.of(node("b", 3), node("a", 1)))).isEqualTo(placed);
  }

  private static WorkerNode node(String address, int megabytes) {
    return new FakeNode(address, 1, megabytes << 20);
  }

  private static List<String> placeOn(List<WorkerNode> nodes) {
    PartitionPlacement placement = new PartitionPlacement(nodes);
    return IntStream.range(0, RANGES)
        .mapToObj(range -> placement.nodeOf(new PartitionAffinity(range, RANGES, 1)))
        .toList();
  }
}
