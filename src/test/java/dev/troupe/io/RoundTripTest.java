package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Writes graphs and reads them back. Anything that is lost must have been reported by the writer.
 */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "=1+1",
          "'=x",
          "a,\"b\"",
          "<script>",
          " padded ",
          "#tag",
          "%",
          "semi;colon",
          "tab\there",
          "two words",
          "from",
          "Forlì",
          "&amp;",
          "007");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tgraph",
        "tgraph.gz",
        "mtx",
        "gr.xz",
        "graph.bz2",
        "txt",
        "csv.zip",
        "tsv",
        "graphml",
        "gml",
        "net",
        "gexf",
        "json",
        "xlsx"
      })
  void randomGraphsComeBackOrTheWriterSaysWhatIsLost(String extension) throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Graph graph = MatrixGraph.random(seed, 25).graph();
      if (graph.edgeCount() == 0 || (graph.isDirected() && extension.startsWith("graph."))) {
        continue;
      }
      Path file = folder.resolve("g." + extension);
      String losses = Graphs.write(graph, file).toString();
      Graph back = Graphs.read(file);

      int shift = losses.contains("numbered from 1") ? 1 : 0;
      IntUnaryOperator image = v -> back.find("" + (v + shift)).orElse(-1);
      assertThat(back.isDirected()).isEqualTo(graph.isDirected());
      assertThat(back.edgeCount()).isEqualTo(graph.edgeCount());
      assertThat(back.vertexCount() < graph.vertexCount())
          .isEqualTo(losses.contains("without edges"));
      assertThat(back.selfLoopCount() < graph.selfLoopCount())
          .isEqualTo(losses.contains("self-loops"));
      CsrGraph.of(graph)
          .forEachEdge(
              (v, w, weight) ->
                  assertThat(back.weight(image.applyAsInt(v), image.applyAsInt(w)))
                      .isEqualTo(
                          v == w && losses.contains("self-loops")
                              ? OptionalDouble.empty()
                              : OptionalDouble.of(weight)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tgraph", "txt", "csv", "tsv", "graphml", "gml", "net", "gexf", "json"})
  void awkwardNamesComeBack(String extension) throws IOException {
    GraphBuilder builder = Graph.directed();
    AWKWARD.forEach(a -> AWKWARD.forEach(b -> builder.edge(a, b, 0.1)));
    Path file = folder.resolve("g." + extension);
    Graphs.write(builder.build(), file);

    assertThat(TestGraphs.edges(Graphs.read(file))).isEqualTo(TestGraphs.edges(builder.build()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph", "mtx", "txt", "tgraph"})
  void aGraphOfManyBlocksComesBack(String extension) throws IOException {
    Graph graph = Generators.connectedGnm(40_000, 200_000, 1);
    Path file = folder.resolve("g." + extension);
    Graphs.write(graph, file);

    assertThat(CsrGraph.of(Graphs.read(file)).out().sameArcs(CsrGraph.of(graph).out())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bz2", "zip"})
  void aCutDownloadIsRefused(String compressor) throws IOException {
    Path file = folder.resolve("g.txt." + compressor);
    Graphs.write(Generators.gnm(5000, 20_000, 1), file);
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));

    assertThatThrownBy(() -> Graphs.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), "again");
  }

  @Test
  void aRefusedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("g.graph"), "old");

    assertThatThrownBy(() -> Graphs.write(TestGraphs.of("a>b"), file))
        .hasMessageContaining("ReadOptions.directed(false)");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("g.graph");
  }

  @Test
  void jsonKeepsCharactersBeyondTheBasicPlaneUnescaped() throws IOException {
    Path file = folder.resolve("g.json");
    Graphs.write(Graph.undirected().edge("𠮷田", "Mill").build(), file);

    assertThat(Files.readString(file)).contains("𠮷田");
  }
}
