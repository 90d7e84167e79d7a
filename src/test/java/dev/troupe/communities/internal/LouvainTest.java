package dev.troupe.communities.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.DerivedGraphs;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.TimeSlice;
import dev.troupe.testing.MatrixGraph;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LouvainTest {
  @Property(tries = 400, seed = "1")
  void endsWithConnectedCommunitiesWhoseModularityIsThatOfTheDefinition(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 50);
    CsrGraph graph = sample.graph();
    double resolution = Math.floorMod(seed, 4) * 0.7;

    ArrayPartition found = louvain(graph, graph.isWeighted(), resolution, seed);

    for (int c = 0; c < found.communityCount(); c++) {
      int community = c;
      assertThat(
              DerivedGraphs.induce(
                      graph,
                      IntStream.range(0, sample.size())
                          .filter(v -> found.community(v) == community)
                          .toArray())
                  .componentCount())
          .isOne();
    }
    assertThat(Arrays.stream(found.ofVertex()).distinct().toArray())
        .isEqualTo(IntStream.range(0, found.communityCount()).toArray());
    assertThat(found.modularity(graph, resolution, graph.isWeighted()))
        .isCloseTo(modularity(sample, found::community, resolution), within(1e-12))
        .isGreaterThanOrEqualTo(modularity(sample, v -> v, resolution) - 1e-12);
    assertThat(louvain(graph, graph.isWeighted(), resolution, seed).ofVertex())
        .isEqualTo(found.ofVertex());
  }

  @Test
  void findsTheCliquesOfARing() {
    GraphBuilder ring = Graph.undirected();
    for (int v = 0; v < 60; v++) {
      ring.edge("" + v, "" + (v + 1) % 60);
      for (int w = v - v % 6; w < v; w++) {
        ring.edge("" + v, "" + w);
      }
    }

    assertThat(louvain(CsrGraph.of(ring.build()), false, 1, 1).ofVertex())
        .isEqualTo(IntStream.range(0, 60).map(v -> v / 6).toArray());
  }

  private static ArrayPartition louvain(
      CsrGraph graph, boolean weighted, double resolution, long seed) {
    Coroutine<ArrayPartition> louvain =
        new Coroutine<>(
            () -> ArrayPartition.of(Louvain.communities(graph, weighted, resolution, seed)));
    return Stream.generate(() -> louvain.advance(TimeSlice.ofWork(100)))
        .filter(Optional::isPresent)
        .findFirst()
        .orElseThrow()
        .orElseThrow();
  }

  private static double modularity(
      MatrixGraph sample, IntUnaryOperator community, double resolution) {
    int n = sample.size();
    double[][] ties = new double[n][n];
    for (int v = 0; v < n; v++) {
      for (int w : sample.neighbours(v)) {
        ties[v][w] = sample.weighted() ? ties[v][w] + sample.weights()[v][w] : 1;
        ties[w][v] = ties[v][w];
      }
    }
    double[] degrees = Stream.of(ties).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double total = Arrays.stream(degrees).sum();
    return total == 0
        ? 0
        : IntStream.range(0, n * n)
                .filter(i -> community.applyAsInt(i / n) == community.applyAsInt(i % n))
                .mapToDouble(
                    i -> ties[i / n][i % n] - resolution * degrees[i / n] * degrees[i % n] / total)
                .sum()
            / total;
  }
}
