package dev.troupe.actors.internal.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.protocol.internal.PartitionAffinity;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PartitionPlacementTest {
  private final PartitionPlacement placement = new PartitionPlacement();
  private final List<PartitionAffinity> parts =
      IntStream.range(0, 12).mapToObj(i -> new PartitionAffinity(i, 1 << 20)).toList();

  @Test
  void partsSpreadEvenlyAndOnlyThoseOfALostNodeMove() {
    List<String> before = placeOn("a", "b", "c");
    List<String> after = placeOn("a", "c");

    assertThat(before).filteredOn("b"::equals).hasSize(4);
    assertThat(IntStream.range(0, 12))
        .allMatch(i -> before.get(i).equals("b") != before.get(i).equals(after.get(i)));
  }

  @Test
  void aNewcomerGetsItsShare() {
    placeOn("a", "b");

    assertThat(placeOn("a", "b", "c")).filteredOn("c"::equals).hasSize(4);
  }

  @Test
  void aShortageGivesBothSizes() {
    assertThat(placeOn("a")).filteredOn("nowhere"::equals).hasSize(4);
    assertThat(placement.outOfMemoryFailure(parts.stream()))
        .hasMessageContainingAll("12 MB", "8 MB");
  }

  private List<String> placeOn(String... nodes) {
    placement.setNodes(
        Stream.of(nodes).<WorkerNode>map(node -> new FakeNode(node, 1, 8 << 20)).toList());
    return parts.stream().map(part -> placement.place(part).orElse("nowhere")).toList();
  }
}
