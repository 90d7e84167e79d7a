package dev.troupe.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReweighingTest {

  @Property(tries = 200, seed = "1")
  void eachEdgeIsAskedOnceAndGetsItsWeightOrIsClosed(@ForAll long seed) {
    Graph graph =
        MatrixGraph.random(seed, 20)
            .graph()
            .withLabels(v -> "label " + v)
            .withEdgeLabels((v, w) -> "sum " + (v + w));
    Graph.EdgeWeigher weigher =
        (v, w, old) -> (v + w + seed) % 3 == 0 ? Double.POSITIVE_INFINITY : old + 100 * v + w;
    List<String> asked = new ArrayList<>();

    Graph changed =
        graph.withWeights(
            (v, w, old) -> {
              asked.add(v + " " + w);
              return weigher.of(v, w, old);
            });

    assertThat(asked)
        .doesNotHaveDuplicates()
        .hasSize((int) graph.edgeCount() + graph.selfLoopCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(changed.label(v)).isEqualTo(graph.label(v));
      for (int w = 0; w < graph.vertexCount(); w++) {
        boolean swap = !graph.isDirected() && v > w;
        double expected =
            weigher.of(
                swap ? w : v, swap ? v : w, graph.weight(v, w).orElse(Double.POSITIVE_INFINITY));
        assertThat(changed.weight(v, w).orElse(Double.POSITIVE_INFINITY)).isEqualTo(expected);
        assertThat(changed.edgeLabel(v, w))
            .isEqualTo(graph.edgeLabel(v, w).filter(label -> Double.isFinite(expected)));
      }
      for (ArcCursor arcs = changed.cursor().in(v); arcs.next(); ) {
        assertThat(changed.weight(arcs.neighbour(), v)).hasValue(arcs.weight());
      }
    }
  }

  @Test
  void aWeightThatIsNoNumberIsRefusedWithItsEdge() {
    assertThatThrownBy(() -> TestGraphs.of("ash-elm").withWeights((v, w, old) -> Double.NaN))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("ash", "elm", "NaN");
  }
}
