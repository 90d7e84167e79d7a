package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels from columns and attributes, and files of several graphs. */
class LabelColumnsTest {
  private static final ReadOptions BONDS = ReadOptions.defaults().edgeLabelColumn("bond");

  @TempDir Path folder;

  static Stream<Arguments> documents() {
    return Stream.of(
        Arguments.of(
            "g.graphml",
            """
        <graphml><key id="e" for="node" attr.name="element"><default>C</default></key><key id="b" for="edge" attr.name="bond"><default>1</default></key>
        <graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"><data key="e">O</data></node>
        <edge source="b" target="a"/><edge source="b" target="c"><data key="b">2</data></edge></graph></graphml>
        """),
        Arguments.of(
            "g.gexf",
            """
        <gexf><graph><attributes class="node"><attribute id="0" title="Element"><default>C</default></attribute></attributes>
        <attributes class="edge"><attribute id="0" title="bond"><default>1</default></attribute></attributes>
        <nodes><node id="a"/><node id="b"/><node id="c"><attvalues><attvalue for="0" value="O"/></attvalues></node></nodes>
        <edges><edge source="b" target="a"/><edge source="b" target="c"><attvalues><attvalue for="0" value="2"/></attvalues></edge></edges></graph></gexf>
        """),
        Arguments.of(
            "g.gml",
            """
        graph [ node [ id 2 label "c" element "O" ] node [ id 0 label "a" element "C" ] node [ id 1 label "b" element "C" ]
        edge [ source 1 target 0 bond 1 ] edge [ source 1 target 2 bond 2 ] ]
        """),
        Arguments.of(
            "g.json",
            """
        {"nodes": [{"id": "c", "element": "O"}, {"id": "a", "element": "C"}, {"id": "b", "element": "C"}],
        "links": [{"source": "b", "target": "a", "bond": 1}, {"source": "b", "target": "c", "bond": 2}]}
        """));
  }

  @ParameterizedTest
  @MethodSource("documents")
  void attributesBecomeLabels(String name, String text) throws IOException {
    Graph graph = read(name, text, BONDS.labelColumn("element"));

    assertThat(IntStream.range(0, 3).mapToObj(v -> graph.label(v).orElseThrow()))
        .containsExactly("C", "C", "O");
    assertThat(edgeLabels(graph)).containsExactly("a b 1", "b a 1", "b c 2", "c b 2");
    assertThatThrownBy(() -> read(name, text, BONDS.labelColumn("atom")))
        .hasMessageContainingAll(name, "ReadOptions.labelColumn \"atom\"", "lement\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      bond,source,target/x,b,a/y,b,b/x,a,b => a b x;b a x;b b y
      source,target,type,bond/a,b,Directed,x/b,c,Undirected,y => a b x;b c y;c b y
      a b {'bond': 'x', 'weight': 2} => a b x;b a x
      """)
  void aColumnBecomesEdgeLabels(String text, String expected) throws IOException {
    assertThat(String.join(";", edgeLabels(read("g.txt", text.replace('/', '\n'), BONDS))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      source,target,bond/a,b,x/b,a,y => g.csv:3: the edge between "b" and "a" has two labels
      source,target,bond/a,b,x/b,c, => g.csv:3: this edge has no value
      source,target,kind/a,b,x => "kind"
      """)
  void aBadColumnIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read("g.csv", text.replace('/', '\n'), BONDS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.tgraph", "g.lg"})
  void edgeLabelsComeBackFromTheFormatsThatHoldThem(String name) throws IOException {
    Graph graph =
        Graph.directed()
            .edge("0", "1", "up hill")
            .edge("1", "0", "é")
            .edge("1", "1", "loop")
            .edge("2", "3", "é")
            .build();
    Path file = folder.resolve(name);
    Graphs.write(graph, file);

    assertThat(
            edgeLabels(
                Graphs.read(file, ReadOptions.defaults().directed(true).largestComponent(true))))
        .containsExactly("0 1 up hill", "1 0 é", "1 1 loop");
    assertThatThrownBy(() -> Graphs.read(file, ReadOptions.defaults().directed(false)))
        .hasMessageContaining("two labels");
    assertThat(Graphs.write(graph, folder.resolve("g.csv")))
        .anyMatch(loss -> loss.contains("no labels"));
  }

  @Test
  void theGraphsOfOneFileComeInOrderWithTheirNames() throws IOException {
    List<String> seen = new ArrayList<>();
    BiConsumer<String, Graph> sink = (name, graph) -> seen.add(name + ": " + graph.vertexCount());

    Graphs.readEach(
        Files.writeString(
            folder.resolve("g.lg"),
            "t # acetic acid\nv 0 C\nt 2 0\nv 0 C\nv 1 O\nt # 7 * 12\nv 0 N\nt # -1\n"),
        ReadOptions.defaults(),
        sink);
    Graphs.readEach(
        Files.writeString(folder.resolve("g.g6"), "A_\n".repeat(2047) + "DQc\n"),
        ReadOptions.defaults(),
        sink);

    assertThat(seen)
        .hasSize(3 + 2048)
        .startsWith("acetic acid: 1", "2: 2", "7: 1", "1: 2")
        .endsWith("2048: 5");
  }

  private Graph read(String name, String text, ReadOptions options) throws IOException {
    return Graphs.read(Files.writeString(folder.resolve(name), text), options);
  }

  private static List<String> edgeLabels(Graph graph) {
    int n = graph.vertexCount();
    return IntStream.range(0, n * n)
        .boxed()
        .flatMap(
            pair ->
                graph
                    .edgeLabel(pair / n, pair % n)
                    .map(label -> graph.name(pair / n) + " " + graph.name(pair % n) + " " + label)
                    .stream())
        .toList();
  }
}
