package dev.troupe.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.testing.MatrixGraph;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.junit.jupiter.api.Test;

/** Tests the graphs that a program gives as arrays, or from JGraphT. */
class GraphFromProgramTest {
  @Property(tries = 200, seed = "1")
  void arraysAndJGraphTGiveTheGraphThatTheyDescribe(@ForAll long seed) {
    MatrixGraph expected = MatrixGraph.random(seed, 20);

    assertSame(fromArrays(expected), expected);
    assertSame(JGraphTGraphs.copyOf(toJGraphT(expected)), expected);
  }

  @Test
  void longArraysLoseNoEdgeAndAreLeftAsTheyWere() {
    int edges = 200_000;
    int[] sources = IntStream.range(1, edges + 1).toArray();
    int[] targets = IntStream.range(0, edges).toArray();

    Graph path = Graph.undirected(edges + 2, sources, targets);

    assertThat(path.edgeCount()).isEqualTo(edges);
    assertThat(path.componentCount()).isEqualTo(2);
    assertThat(sources).isEqualTo(IntStream.range(1, edges + 1).toArray());
  }

  @Test
  void badArraysNameTheirPlace() {
    int[] ends = {0, 1};

    assertThatThrownBy(() -> Graph.directed(2, ends, new int[] {1, 2}))
        .hasMessageStartingWith("targets[1] is 2");
    assertThatThrownBy(() -> Graph.directed(2, new int[] {-1, 0}, ends))
        .hasMessageStartingWith("sources[0] is -1");
    assertThatThrownBy(() -> Graph.directed(2, ends, new int[1]))
        .hasMessageContaining("targets has the length 1");
    assertThatThrownBy(() -> Graph.directed(2, ends, ends, new double[3]))
        .hasMessageContaining("weights has the length 3");
    assertThatThrownBy(() -> Graph.directed(2, ends, ends, new double[] {1, Double.NaN}))
        .hasMessageStartingWith("weights[1] is NaN");
    assertThatThrownBy(() -> Graph.directed(-1, ends, ends)).hasMessageEndingWith("not -1");
  }

  @Test
  void parallelEdgesAreMergedAsAsked() {
    org.jgrapht.Graph<Integer, DefaultWeightedEdge> pair = emptyJGraphT(false, true, 2);
    pair.setEdgeWeight(pair.addEdge(0, 1), 5);
    pair.setEdgeWeight(pair.addEdge(1, 0), 2);

    assertThat(JGraphTGraphs.copyOf(pair).weight(0, 1)).hasValue(2);
    assertThat(JGraphTGraphs.copyOf(pair, v -> "v" + v, Merge.SUM).weight(0, 1)).hasValue(7);
    assertThat(
            Graph.undirected(2, new int[] {0, 1}, new int[] {1, 0}, new double[] {5, 2})
                .weight(0, 1))
        .hasValue(2);
  }

  @Test
  void twoVerticesOfOneNameAreRefused() {
    assertThatThrownBy(
            () -> JGraphTGraphs.copyOf(emptyJGraphT(false, false, 2), v -> "x", Merge.MIN))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("two vertices are named \"x\"");
  }

  @Test
  void namesThatUtf8CannotTellApartAreRefused() {
    String cut = "a" + (char) 0xD83D;

    assertThat(Graph.undirected().edge(cut, "b?").edge("b?", cut).build().vertexCount())
        .isEqualTo(2);
    for (String other : List.of("a?", "a" + (char) 0xD83E)) {
      assertThatThrownBy(() -> Graph.undirected().edge(cut, other))
          .hasMessageStartingWith("two vertex names would both become \"a?\"");
      assertThatThrownBy(() -> Graph.undirected().vertex(other).vertex(cut))
          .isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void aRefusedEdgeAddsNeitherOfItsEnds() {
    GraphBuilder builder = Graph.undirected().edge("a?", "b");

    for (String bad : List.of("", "a" + (char) 0xD83D)) {
      assertThatThrownBy(() -> builder.edge("c", bad)).isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> builder.edge("c", bad, 2)).isInstanceOf(BadInputException.class);
      assertThatThrownBy(() -> builder.edge(bad, "c")).isInstanceOf(BadInputException.class);
    }

    assertThatThrownBy(() -> builder.edge("c", "d", null)).isInstanceOf(NullPointerException.class);

    assertThat(builder.build().vertexCount()).isEqualTo(2);
  }

  @Test
  void theNamesOfARefusedEdgeDoNotCollideWithLaterOnes() {
    GraphBuilder builder = Graph.undirected();
    String half = String.valueOf((char) 0xD83D);
    assertThatThrownBy(() -> builder.edge("", "x" + half)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> builder.edge("y" + half, "y?")).hasMessageContaining("both become");

    Graph graph = builder.edge("x?", "y" + half).build();

    assertThat(List.of(graph.name(0), graph.name(1))).containsExactly("x?", "y?");
  }

  private static void assertSame(Graph graph, MatrixGraph expected) {
    assertThat(graph.vertexCount()).isEqualTo(expected.size());
    assertThat(graph.isDirected()).isEqualTo(expected.directed());
    for (int v = 0; v < expected.size(); v++) {
      assertThat(graph.name(v)).isEqualTo(Integer.toString(v));
      for (int w = 0; w < expected.size(); w++) {
        assertThat(graph.weight(v, w))
            .isEqualTo(
                expected.has(v, w)
                    ? OptionalDouble.of(expected.weighted() ? expected.weights()[v][w] : 1)
                    : OptionalDouble.empty());
      }
    }
  }

  private static Graph fromArrays(MatrixGraph matrix) {
    int n = matrix.size();
    int[] cells = IntStream.range(0, n * n).filter(i -> matrix.has(i / n, i % n)).toArray();
    int[] sources = IntStream.of(cells).map(i -> i / n).toArray();
    int[] targets = IntStream.of(cells).map(i -> i % n).toArray();
    if (!matrix.weighted()) {
      return matrix.directed()
          ? Graph.directed(n, sources, targets)
          : Graph.undirected(n, sources, targets);
    }
    double[] weights =
        IntStream.of(cells).mapToDouble(i -> matrix.weights()[i / n][i % n]).toArray();
    return matrix.directed()
        ? Graph.directed(n, sources, targets, weights)
        : Graph.undirected(n, sources, targets, weights);
  }

  private static org.jgrapht.Graph<Integer, DefaultWeightedEdge> toJGraphT(MatrixGraph matrix) {
    var graph = emptyJGraphT(matrix.directed(), matrix.weighted(), matrix.size());
    for (int v = 0; v < matrix.size(); v++) {
      for (int w = 0; w < matrix.size(); w++) {
        if (matrix.has(v, w)) {
          DefaultWeightedEdge edge = graph.addEdge(v, w);
          if (matrix.weighted()) {
            graph.setEdgeWeight(edge, matrix.weights()[v][w]);
          }
        }
      }
    }
    return graph;
  }

  private static org.jgrapht.Graph<Integer, DefaultWeightedEdge> emptyJGraphT(
      boolean directed, boolean weighted, int vertices) {
    GraphTypeBuilder<Integer, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    org.jgrapht.Graph<Integer, DefaultWeightedEdge> graph =
        type.allowingMultipleEdges(true)
            .allowingSelfLoops(true)
            .weighted(weighted)
            .edgeSupplier(DefaultWeightedEdge::new)
            .buildGraph();
    IntStream.range(0, vertices).forEach(graph::addVertex);
    return graph;
  }
}
