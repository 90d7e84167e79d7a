package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.distance.DistanceIndex;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Vertices;
import dev.troupe.testing.MatrixGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tests that files written by released versions can still be read in full. Never regenerate or
 * remove one: add a folder for each new format version. A file named x.* was made from x.txt.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("test/resources/stored");

  static List<Path> graphs() throws IOException {
    return stored(".tgraph");
  }

  static List<Path> indexes() throws IOException {
    return stored(".index");
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void aGraphOpensAsItsText(Path file) throws IOException {
    Graph text = textOf(file);
    Graph graph = Graphs.read(file);

    assertThat(names(graph)).isEqualTo(names(text));
    assertThat(graph.isDirected()).isEqualTo(text.isDirected());
    assertThat(Arrays.deepToString(matrix(graph).weights()))
        .isEqualTo(Arrays.deepToString(matrix(text).weights()));
    assertThat(attributes(graph)).isEqualTo(attributes(text));
    try (StoredGraph onDisk = Graphs.open(file)) {
      assertThat(attributes(onDisk)).isEqualTo(attributes(text));
      for (int v = 0; v < text.vertexCount(); v++) {
        assertThat(graph.label(v)).isEqualTo(text.label(v));
        for (int w = 0; w < text.vertexCount(); w++) {
          assertThat(graph.edgeLabel(v, w)).isEqualTo(text.edgeLabel(v, w));
        }
        assertThat(graph.inNeighbours(v).toArray()).isEqualTo(text.inNeighbours(v).toArray());
        assertThat(onDisk.outDegree(v)).isEqualTo(text.outDegree(v));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("indexes")
  void anIndexGivesEveryDistanceAndAPath(Path file) throws IOException {
    Graph text = textOf(file);
    DistanceIndex index = DistanceIndex.open(file);
    boolean weighted = file.toString().contains(".weighted.");
    double[][] distances = matrix(text).distances(weighted);

    assertThat(names(index)).isEqualTo(names(text));
    assertThat(index.isWeighted()).isEqualTo(weighted);
    assertThat(file.toString()).contains("." + index.order() + ".");
    for (int v = 0; v < distances.length; v++) {
      for (int w = 0; w < distances.length; w++) {
        int[] path = index.path(v, w);
        double length =
            IntStream.range(1, path.length)
                .mapToDouble(i -> text.weight(path[i - 1], path[i]).orElseThrow())
                .map(weight -> weighted ? weight : 1)
                .sum();
        assertThat(index.distance(v, w)).isEqualTo(distances[v][w]);
        assertThat(path.length == 0 ? Double.POSITIVE_INFINITY : length).isEqualTo(distances[v][w]);
      }
    }
  }

  private static List<Path> stored(String extension) throws IOException {
    try (Stream<Path> files = Files.walk(STORED)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  private static Graph textOf(Path file) throws IOException {
    return Graphs.read(STORED.resolve(file.getFileName().toString().replaceFirst("\\..*", ".txt")));
  }

  private static List<String> names(Vertices graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
  }

  private static MatrixGraph matrix(Graph graph) {
    double[][] weights = new double[graph.vertexCount()][graph.vertexCount()];
    IntStream.range(0, weights.length)
        .forEach(v -> Arrays.setAll(weights[v], w -> graph.weight(v, w).orElse(Double.NaN)));
    return new MatrixGraph(graph.isDirected(), graph.isWeighted(), weights);
  }

  private static List<String> attributes(GraphSource graph) {
    return graph.attributes().stream()
        .map(
            one ->
                one.name()
                    + " "
                    + one.type()
                    + IntStream.range(0, graph.vertexCount()).mapToObj(one::of).toList())
        .toList();
  }
}
