package dev.troupe.centrality.internal.betweenness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.troupe.generate.Generators;
import dev.troupe.glr.internal.ArrayPartition;
import dev.troupe.glr.internal.GlrLengths;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.Oracles;
import dev.troupe.testing.TestGraphs;
import java.util.Arrays;
import java.util.OptionalDouble;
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
  void agreesWithJGraphTInEachGroup(@ForAll long seed) {
    CsrGraph graph = TestGraphs.lengthened(MatrixGraph.random(seed, 40)).graph();
    Random random = new Random(seed);
    int kinds = Math.min(graph.vertexCount(), random.nextInt(1, 4));
    int[] groups =
        ArrayPartition.of(
                IntStream.range(0, graph.vertexCount()).map(v -> random.nextInt(kinds)).toArray())
            .ofVertex();
    org.jgrapht.Graph<Integer, DefaultWeightedEdge> inside =
        new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(inside::addVertex);
    for (int v : inside.vertexSet()) {
      graph
          .outNeighbours(v)
          .filter(w -> groups[w] == groups[v])
          .forEach(
              w -> inside.setEdgeWeight(inside.addEdge(v, w), graph.weight(v, w).orElseThrow()));
    }
    double[] found = finish(prepare(graph, groups, OptionalDouble.empty()));
    new BetweennessCentrality<>(inside)
        .getScores()
        .forEach((v, expected) -> assertThat(found[v]).isCloseTo(expected, within(1e-9)));
  }

  @Property(tries = 1000, seed = "1")
  void aRadiusCountsThePairsWithinItAlsoInAndBetweenHangingTrees(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 40);
    MatrixGraph sample =
        TestGraphs.lengthened(
            MatrixGraph.random(
                random, n, random.nextDouble(3) / n, random.nextInt(8) == 0, random.nextBoolean()));
    double radius = random.nextInt(1, 40) / 4.0;
    assertThat(finish(prepare(sample.graph(), new int[n], OptionalDouble.of(radius))))
        .containsExactly(Oracles.betweenness(sample, sample.weighted(), radius), within(1e-9));
  }

  @Test
  void aRadiusLeavesNothingToSearchInASpider() {
    int legs = 50_000;
    GraphBuilder spider = Graph.undirected();
    IntStream.rangeClosed(1, legs)
        .forEach(leg -> spider.edge("0", "" + leg).edge("" + leg, "" + (legs + leg)));
    BetweennessSums sums =
        prepare(CsrGraph.of(spider.build()), new int[2 * legs + 1], OptionalDouble.of(3));
    assertThat(sums.subgraphs().costs()).containsExactly(1);
    // Of the four pairs between two legs, all but that of the tips are within three hops.
    assertThat(finish(sums)).startsWith(3.0 * legs * (legs - 1), 2.0 * legs).endsWith(0);
  }

  @Test
  void countsOfPathsBeyondADoubleStillAddUp() {
    int side = 600;
    BetweennessSums sums =
        prepare(
            CsrGraph.of(Generators.grid(side, side)), new int[side * side], OptionalDouble.empty());
    sums.add(new BrandesBetweenness(sums.subgraphs()).run(0, 1));
    double[] found = sums.betweenness();
    // Each path from the corner passes through one vertex fewer than its length.
    double inner = (double) side * side * (side - 1) - (side * side - 1);
    assertThat(Arrays.stream(found).sum()).isCloseTo(inner, within(1e-9 * inner));
    assertThat(found[1]).isCloseTo(found[side], within(1e-6));
  }

  private static BetweennessSums prepare(CsrGraph graph, int[] groups, OptionalDouble radius) {
    GlrLengths lengths = GlrLengths.of(graph, graph.isWeighted());
    return BetweennessSums.within(
        lengths.graph().forward(), graph.isDirected(), groups, lengths.length(radius));
  }

  private static double[] finish(BetweennessSums sums) {
    BrandesBetweenness brandes = new BrandesBetweenness(sums.subgraphs());
    int sources = sums.subgraphs().multiplicities().length;
    sums.add(brandes.run(0, sources / 2));
    sums.add(brandes.run(sources / 2, sources));
    return sums.betweenness();
  }
}
