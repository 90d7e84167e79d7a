package dev.troupe.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Merge;
import dev.troupe.testing.MatrixGraph;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compares {@link Symmetrizer} with rebuilding the graph as an undirected one. */
class SymmetrizerTest {
  @Property(tries = 300, seed = "1")
  void agreesWithAssemblingTheArcsAsEdges(@ForAll long seed) {
    CsrGraph graph = MatrixGraph.random(seed, 30).graph();
    Adjacency expected = DerivedGraphs.withDirection(graph, false, Merge.SUM).graph().out();

    Adjacency weighted = Symmetrizer.of(graph, true);
    Adjacency plain = Symmetrizer.of(graph, false);

    assertThat(weighted.sameArcs(expected)).isTrue();
    assertThat(weighted.weights()).isEqualTo(expected.weights());
    assertThat(plain.sameArcs(expected)).isTrue();
    assertThat(plain.weights()).isNull();
  }
}
