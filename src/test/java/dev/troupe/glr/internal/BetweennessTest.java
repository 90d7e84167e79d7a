package dev.troupe.glr.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.generate.Generators;
import dev.troupe.glr.Partition;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.junit.jupiter.api.Test;

class BetweennessTest {
  @Property(tries = 400, seed = "1")
  void agreesWithJGraphTInEachCommunity(@ForAll long seed) {
    CsrGraph graph = TestGraphs.lengthened(MatrixGraph.random(seed, 40)).graph();
    Random random = new Random(seed);
    int kinds = Math.min(graph.vertexCount(), random.nextInt(1, 4));
    ArrayPartition partition =
        ArrayPartition.of(
            IntStream.range(0, graph.vertexCount()).map(v -> random.nextInt(kinds)).toArray());
    org.jgrapht.Graph<Integer, DefaultWeightedEdge> inside =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(inside::addVertex);
    for (int v : inside.vertexSet()) {
      graph
          .outNeighbours(v)
          .filter(w -> partition.community(w) == partition.community(v))
          .forEach(
              w -> inside.setEdgeWeight(inside.addEdge(v, w), graph.weight(v, w).orElseThrow()));
    }

    CoreFinder cores = prepare(graph, partition);
    add(cores, 0, cores.subgraphs().multiplicities().length);

    new BetweennessCentrality<>(inside)
        .getScores()
        .forEach(
            (v, expected) -> assertThat(cores.betweenness(v)).isCloseTo(expected, within(1e-9)));
  }

  @Test
  void countsOfPathsBeyondADoubleStillAddUp() {
    int side = 600;
    CsrGraph grid = CsrGraph.of(Generators.grid(side, side));
    CoreFinder cores = prepare(grid, (ArrayPartition) Partition.evenly(grid, 1));

    add(cores, 0, 1);

    // Each path from the corner passes through one vertex fewer than its length.
    double inner = (double) side * side * (side - 1) - (side * side - 1);
    assertThat(IntStream.range(0, side * side).mapToDouble(cores::betweenness).sum())
        .isCloseTo(inner, within(1e-9 * inner));
    assertThat(cores.betweenness(1)).isCloseTo(cores.betweenness(side), within(1e-6));
  }

  private static CoreFinder prepare(CsrGraph graph, ArrayPartition partition) {
    return new CoreFinder(
        GlrLengths.of(graph, graph.isWeighted()).graph().forward(),
        graph.isDirected(),
        partition,
        ArcLengths.UNREACHABLE);
  }

  private static void add(CoreFinder cores, int from, int to) {
    cores.add(new BrandesBetweenness(cores.subgraphs()).run(from, to));
  }
}
