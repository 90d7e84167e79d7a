package dev.troupe.motif.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.internal.Rng;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeSwapsTest {
  @Property(tries = 200, seed = "1")
  void everyVertexKeepsItsArcsInOutAndMutual(@ForAll long seed) {
    CsrGraph graph = CsrGraph.of(MatrixGraph.random(seed, 20).graph());

    CsrGraph drawn = EdgeSwaps.draw(graph.out(), graph.isDirected(), new Rng(seed));

    assertThat(degrees(drawn)).isEqualTo(degrees(graph));
    assertThat(drawn.selfLoopCount()).isZero();
  }

  /**
   * Six vertices of degree 2 form 60 hexagons and 10 pairs of triangles. Four of in- and out-degree
   * 1 form 6 cycles.
   */
  @ParameterizedTest
  @CsvSource({
    "a-b b-c c-a d-e e-f f-d, 70",
    "a>b b>c c>a, 2",
    "a>b b>c c>d d>a, 6",
    "a>b b>a c>d d>c a>c c>b b>d d>a, 6"
  })
  void allGraphsOfAFamilyAreAboutEquallyLikely(String edges, int family) {
    CsrGraph graph = CsrGraph.of(TestGraphs.of(edges));
    int each = 100;

    Map<List<String>, Long> counts =
        IntStream.range(0, each * family)
            .mapToObj(
                seed ->
                    TestGraphs.edges(
                        EdgeSwaps.draw(graph.out(), graph.isDirected(), new Rng(seed))))
            .collect(Collectors.groupingBy(drawn -> drawn, Collectors.counting()));

    double chiSquare =
        counts.values().stream()
            .mapToDouble(count -> Math.pow((double) count - each, 2) / each)
            .sum();
    assertThat(counts).hasSize(family);
    assertThat(chiSquare).isLessThan(family + 4 * Math.sqrt(2.0 * family));
  }

  private static List<List<Long>> degrees(CsrGraph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(
            v ->
                List.of(
                    graph.outNeighbours(v).count(),
                    graph.inNeighbours(v).count(),
                    graph.outNeighbours(v).filter(w -> graph.hasEdge(w, v)).count()))
        .toList();
  }
}
