package dev.troupe.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/**
 * Checks each generator against known properties of its graphs, such as edge counts and degrees.
 */
class GeneratorsTest {
  @Property(tries = 200, seed = "1")
  void gnmHasExactlyItsEdges(@ForAll @IntRange(min = 1, max = 40) int n, @ForAll long seed) {
    int m = new Random(seed).nextInt(n - 1, n * (n - 1) / 2 + 1);

    assertThat(Generators.gnm(n, m, seed).edgeCount()).isEqualTo(m);
    assertThat(Generators.connectedGnm(n, m, seed).edgeCount()).isEqualTo(m);
    assertThat(Generators.connectedGnm(n, m, seed).componentCount()).isOne();
  }

  @Property(tries = 400, seed = "1")
  void regularGraphsHaveOneDegree(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
    int drawn = new Random(seed).nextInt(n);
    int degree = n % 2 == 1 ? drawn & ~1 : drawn;

    assertThat(degrees(Generators.regular(n, degree, seed))).hasSize(n).containsOnly(degree);
  }

  @Property(tries = 100, seed = "1")
  void eachNewcomerBringsItsEdges(
      @ForAll @IntRange(min = 1, max = 8) int attach, @ForAll long seed) {
    assertThat(Generators.barabasiAlbert(50, attach, seed).edgeCount())
        .isEqualTo((50L - attach) * attach);
    assertThat(Generators.holmeKim(50, attach, 0.9, seed).edgeCount())
        .isEqualTo((50L - attach) * attach);
  }

  @Test
  void attachmentMakesHubsAndTriangleStepsMakeTriangles() {
    Graph plain = Generators.barabasiAlbert(5000, 3, 1);

    assertThat(Arrays.stream(degrees(plain)).max().orElseThrow()).isGreaterThan(100);
    assertThat(edgesInTriangles(Generators.holmeKim(5000, 3, 0.9, 1)))
        .isGreaterThan(5 * edgesInTriangles(plain));
  }

  @Test
  void newmanWattsKeepsItsRingAndAddsItsShareOfShortcuts() {
    Graph graph = Generators.newmanWatts(10_000, 4, 0.25, 1);

    assertThat(
            IntStream.range(0, 10_000)
                .allMatch(
                    v -> graph.hasEdge(v, (v + 1) % 10_000) && graph.hasEdge(v, (v + 2) % 10_000)))
        .isTrue();
    assertThat(graph.edgeCount()).isBetween(24_700L, 25_300L);
  }

  @Test
  void kroneckersHubHasTheDegreeThatItsChancesPredict() {
    Graph graph = Generators.kronecker(14, 1, 1);
    double draws = 2 * Math.pow(2 * 0.76, 14);

    assertThat(graph.vertexCount()).isEqualTo(1 << 14);
    assertThat((double) Arrays.stream(degrees(graph)).max().orElseThrow())
        .isBetween(0.65 * draws, draws);
  }

  @Test
  void gridsAndCompleteGraphsHaveTheirShapes() {
    assertThat(TestGraphs.edges(Generators.grid(2, 3)))
        .containsExactly("0-1", "0-3", "1-2", "1-4", "2-5", "3-4", "4-5");
    assertThat(degrees(Generators.complete(6))).containsExactly(5, 5, 5, 5, 5, 5);
  }

  @Test
  void theSeedAloneDecides() {
    assertThat(TestGraphs.edges(Generators.kronecker(13, 16, 1)))
        .isEqualTo(TestGraphs.edges(Generators.kronecker(13, 16, 1)))
        .isNotEqualTo(TestGraphs.edges(Generators.kronecker(13, 16, 2)));
  }

  @Test
  void shufflingKeepsTheDegreesButMovesThem() {
    Graph graph = Generators.barabasiAlbert(200, 2, 1);

    assertThat(degrees(Generators.shuffle(graph, 1)))
        .containsExactlyInAnyOrder(degrees(graph))
        .isNotEqualTo(degrees(graph));
  }

  @Test
  void impossibleGraphsAreRefused() {
    assertThatThrownBy(() -> Generators.gnm(4, 7, 1)).hasMessageContaining("0 to 6 edges");
    assertThatThrownBy(() -> Generators.regular(5, 3, 1)).hasMessageContaining("even");
    assertThatThrownBy(() -> Generators.complete(100_000)).hasMessageContaining("at most");
  }

  private static int[] degrees(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).map(graph::outDegree).toArray();
  }

  private static long edgesInTriangles(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToLong(
            v ->
                graph
                    .outNeighbours(v)
                    .filter(
                        w ->
                            w < v
                                && graph
                                    .outNeighbours(v)
                                    .anyMatch(x -> x != w && graph.hasEdge(w, x)))
                    .count())
        .sum();
  }
}
