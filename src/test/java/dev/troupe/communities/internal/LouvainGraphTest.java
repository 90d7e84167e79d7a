package dev.troupe.communities.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.generate.Generators;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.CsrGraph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LouvainGraphTest {
  @Test
  void rowsSurviveMergingAcrossPages() {
    Adjacency arcs = CsrGraph.of(Generators.gnm(20_000, 1_200_000, 1)).out();
    double[] weights =
        IntStream.range(0, arcs.arcCount()).mapToDouble(arc -> 1 + arc % 7).toArray();
    LouvainGraph original = LouvainGraph.of(new Adjacency(arcs.offsets(), arcs.targets(), weights));

    LouvainGraph merged =
        original.aggregate(original.connectedPieces(IntStream.range(0, original.size()).toArray()));

    assertThat(merged.pages()).hasSize(3).doesNotContainNull();
    assertThat(merged.offsets()).isEqualTo(arcs.offsets());
    long unit = original.page(0).strength(0);
    int wrong = 0;
    for (int v = 0; v < merged.size(); v++) {
      LouvainGraph.Page page = merged.page(v);
      for (int arc = arcs.offsets()[v]; arc < arcs.offsets()[v + 1]; arc++) {
        wrong +=
            page.target(arc) == arcs.targets()[arc] && page.strength(arc) == unit * (1 + arc % 7)
                ? 0
                : 1;
      }
    }
    assertThat(wrong).isZero();
  }
}
