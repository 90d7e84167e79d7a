package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.generate.Generators;
import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the formats used in graph matching: LAD, graph6 and labelled graphs. */
class MatchingFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      g.lad => 4/1 1/2 0 1/0 0 => 4 => 0-1 1-1
      g.g6 => DQc => 5 => 0-2 0-4 1-3 3-4
      g => >>graph6<<A_ => 2 => 0-1
      g.graph => t 3 1/v 0 7 1/v 1 7 1/v 2 8 0/e 0 1 => 3 => 0-1
      g => `t # 0/v 1 C/v 2 O/e 1 2 0/t # -1` => 2 => 1-2
      """)
  void reads(String name, String text, int vertices, String edges) {
    LoadedGraph loaded = GraphTexts.load(name, text);

    assertThat(loaded.graph().vertexCount()).isEqualTo(vertices);
    assertThat(GraphTexts.edges(loaded)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      g.lad => 2/1 2/0 => g.lad:2: 2 is not a vertex
      g.lad => 1900000000/0 => g.lad: the file ends after 1
      g.lad => / => g.lad: the line with the number of vertices is missing
      g.lad => 1/0/0 => g.lad:3: the file goes on
      g.g6 => A_/A_ => g.g6:2: a second graph
      g.g6 => DQ => g.g6:1: 5 vertices take 2 letters
      g.g6 => ;Fa => g.g6:1: this is not graph6
      g => t 3 2/v 0 a/v 1 a/v 2 a/e 0 1 x/e 1 2 => g:6: an edge has no label
      g => t 2 2/v 0 a/v 1 a/e 0 1 x/e 1 0 y => g:5: the edge between "1" and "0" has two labels
      g => t # a/v 0 a/t # b/v 0 a => g:3: a second graph
      g => t 2 1/v 0 a/e 0 1 => g:3: no v line
      g => t 2 1/v 0 a/v 1 a => g:1: the t line declares
      """)
  void namesThePlaceAndTheCause(String name, String text, String message) {
    assertThatThrownBy(() -> GraphTexts.load(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lad", "g6", "lg", "tgraph"})
  void graphsComeBackWithTheirLabelsOrTheWriterSaysSo(String extension) throws IOException {
    for (int n : new int[] {1, 2, 7, 62, 63, 130}) {
      Graph graph = Generators.gnm(n, n * (n - 1L) / 5, 1).withLabels(v -> "kind \"" + v % 3);
      Path file = folder.resolve("g." + extension);
      boolean lost = Graphs.write(graph, file).toString().contains("no labels");
      Graph back = Graphs.read(file);

      assertThat(TestGraphs.edges(back)).isEqualTo(TestGraphs.edges(graph));
      assertThat(back.label(n - 1)).isEqualTo(lost ? Optional.empty() : graph.label(n - 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "t # -1"})
  void aLabelledFileWithoutAGraphGetsAWarning(String text) {
    assertThat(GraphTexts.load("g.lg", text).warnings())
        .containsExactly("g.lg: the file lists no vertex");
  }

  @Test
  void aGraphThatIsDeclaredEmptyGetsNoWarning() {
    assertThat(GraphTexts.load("g.lg", "t 0 0").warnings()).isEmpty();
  }

  @Test
  void aNumberAfterALabelGetsAWarningUnlessItIsTheDegree() {
    String text = "t # g/v 0 Nurse 1/v 1 Ward N/v 2 Nurse 1/e 0 1/e 1 2".replace('/', '\n');

    assertThat(GraphTexts.load("g.lg", text.replace(" N\n", " 2\n")).warnings()).isEmpty();
    assertThat(GraphTexts.load("g.lg", text.replace(" N\n", " 7\n")).warnings())
        .singleElement()
        .asString()
        .startsWith("g.lg:3: a label ends at the first blank, so \"7\" is not read");
    assertThat(GraphTexts.load("g.lg", text.replace(" N\n", " 002\n")).warnings())
        .singleElement()
        .asString()
        .contains("so \"002\" is not read");
  }

  @Test
  void aDegreeMayCountARepeatedEdgeOnceOrEveryTime() {
    String text = "t # g/v a C 1/v b C 3/e a b/e a b/e a b".replace('/', '\n');

    assertThat(GraphTexts.load("g.lg", text).warnings()).isEmpty();
    assertThat(GraphTexts.load("g.lg", text.replace("C 3", "C 2")).warnings()).hasSize(1);
  }

  @Test
  void aLabelThatUtf8CannotHoldIsWrittenWithAWarning(@TempDir Path folder) throws IOException {
    String cut = "a" + (char) 0xD83D;
    Graph plain = Graph.undirected().edge("0", "1").build();

    for (Graph graph : List.of(plain.withLabels(v -> cut), plain.withEdgeLabels((v, w) -> cut))) {
      for (String file : List.of("g.tgraph", "g.lg")) {
        assertThat(Graphs.write(graph, folder.resolve(file)))
            .anyMatch(warning -> warning.contains("in labels such as \"a?\""));
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void theDegreesThatTroupeWritesGetNoWarning(@ForAll long seed) throws IOException {
    Path file = Files.createTempFile("degrees", ".lg");
    try {
      Graphs.write(MatrixGraph.random(seed, 12).graph(), file);

      assertThat(GraphTexts.load("g.lg", Files.readString(file)).warnings())
          .noneMatch(warning -> warning.contains("first blank"));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void labelsStayWithTheirVertices() {
    Graph graph = TestGraphs.of("a-b x-y y-z").withLabels(v -> "" + v).largestComponent();

    assertThat(graph.label(graph.vertex("z"))).contains("4");
  }
}
