package dev.troupe.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests building graphs: their edges, vertex order, merged weights and components. */
class GraphTest {
  @Property(tries = 300, seed = "1")
  void holdsExactlyTheEdgesThatItWasGiven(@ForAll long seed) {
    MatrixGraph sample = MatrixGraph.random(seed, 70);
    Graph graph = sample.graph();

    assertThat(graph.vertexCount()).isEqualTo(sample.size());
    for (int v = 0; v < sample.size(); v++) {
      int vertex = v;
      assertThat(graph.outNeighbours(v).toArray()).isEqualTo(sample.neighbours(v));
      assertThat(graph.inNeighbours(v).toArray())
          .isEqualTo(
              IntStream.range(0, sample.size())
                  .filter(u -> u != vertex && sample.has(u, vertex))
                  .toArray());
      assertThat(
              IntStream.range(0, sample.size())
                  .mapToDouble(w -> graph.weight(vertex, w).orElse(Double.NaN))
                  .toArray())
          .isEqualTo(sample.weights()[v]);
    }
  }

  @Test
  void aGraphLargeEnoughForAllCoresEqualsASortedSetOfItsEdges() {
    Random random = new Random(1);
    GraphBuilder builder = Graph.undirected();
    TreeSet<Long> arcs = new TreeSet<>();
    for (int i = 0; i < 400_000; i++) {
      long a = (long) (Math.pow(random.nextDouble(), 4) * 30_000);
      long b = 30_000L + random.nextInt(5_000);
      builder.edge("" + a, "" + b);
      arcs.addAll(List.of(a * 100_000 + b, b * 100_000 + a));
    }
    Graph graph = builder.build();

    assertThat(
            IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(
                    v ->
                        graph
                            .outNeighbours(v)
                            .mapToObj(
                                w ->
                                    Long.parseLong(graph.name(v)) * 100_000
                                        + Long.parseLong(graph.name(w))))
                .toList())
        .isEqualTo(List.copyOf(arcs));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 10 2000000000",
        "-10 -2 +0 -0 0 +7 007 7 10 99999999999999999999",
        "10 2 Z a é \uFF21 \uD83D\uDE00"
      })
  void verticesComeInVertexOrder(String ordered) {
    List<String> names = List.of(ordered.split(" "));
    GraphBuilder builder = Graph.undirected();
    IntStream.range(0, names.size()).forEach(i -> builder.vertex(names.get(names.size() - 1 - i)));
    Graph graph = builder.build();

    assertThat(TestGraphs.names(graph)).isEqualTo(names);
    assertThat(names.stream().mapToInt(graph::vertex).toArray())
        .isEqualTo(IntStream.range(0, names.size()).toArray());
    assertThat(graph.find("02")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"MIN,0.1", "MAX,0.3", "SUM,0.6"})
  void repeatedEdgesMergeAsDecimals(Merge merge, double expected) {
    Graph graph =
        Graph.undirected()
            .merge(merge)
            .edge("a", "b", 0.1)
            .edge("b", "a", 0.2)
            .edge("a", "b", 0.3)
            .build();

    assertThat(graph.weight(0, 1)).hasValue(expected);
  }

  @Test
  void theLargestComponentGetsTheOrderOfItsOwnNames() {
    Graph graph = TestGraphs.of("10>9 9>9 2>9 x>y");

    assertThat(graph.componentCount()).isEqualTo(2);
    assertThat(TestGraphs.edges(graph.largestComponent())).containsExactly("2>9", "9>9", "10>9");
  }

  @Test
  void anUnknownVertexGetsASuggestion() {
    assertThatThrownBy(() -> TestGraphs.of("Bakery-Mill").vertex("bakrey"))
        .hasMessage("there is no vertex \"bakrey\"; did you mean \"Bakery\"?");
  }
}
