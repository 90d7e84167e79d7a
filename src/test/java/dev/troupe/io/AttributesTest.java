package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.troupe.graph.Graph;
import dev.troupe.graph.VertexAttribute;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests vertex attributes in the formats that hold them, and from a vertex table. */
class AttributesTest {
  private static final Graph PATH = TestGraphs.of("al-bo bo-cy");

  @TempDir Path folder;

  @Test
  void aVertexTableIsJoinedAndTheNamesThatDifferAreCounted() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("staff.csv"),
            "Ward 7\nage;name;role\n31;al;nurse\n;bo;doctor\n50;zed;porter\n");

    LoadedGraph loaded =
        GraphTexts.load("t", "from,to/al,bo/bo,cy", ReadOptions.defaults().vertexTable(table));

    assertThat(values(loaded.graph(), "role")).containsExactly("nurse", "doctor", "");
    assertThat(values(loaded.graph(), "age")).containsExactly("31", "", "");
    assertThat(loaded.warnings()).isEmpty();
    assertThat(String.join("\n", loaded.notes()))
        .contains("the graph lacks 1 name", "\"zed\"", "the vertex table lacks 1 vertex", "\"cy\"");
  }

  @Test
  void aVertexWithTwoDifferentRowsIsRefusedAtTheSecond() throws IOException {
    Path table =
        Files.writeString(folder.resolve("staff.csv"), "id,role\nal,nurse\nbo,x\nal,doctor\n");

    assertThatThrownBy(
            () -> GraphTexts.load("t", "from,to/al,bo", ReadOptions.defaults().vertexTable(table)))
        .hasMessageContainingAll("staff.csv:4", "\"al\" is listed again");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tgraph", "graphml", "gexf", "gml", "json"})
  void typesSurviveAConversion(String extension) throws IOException {
    Graph typed =
        GraphTexts.load(
                "g.json",
                "{\"nodes\": [{\"id\": \"a\", \"n\": 7, \"x\": 0.5, \"t\": \"007\"}, {\"id\": \"b\", \"x\": 2}], \"links\": []}")
            .graph();
    Path file = folder.resolve("g." + extension);
    Graphs.write(typed, file);

    Graph back = Graphs.read(file);

    assertThat(back.attributes())
        .extracting(VertexAttribute::name, VertexAttribute::type)
        .containsExactly(
            tuple("n", VertexAttribute.Type.INTEGER),
            tuple("x", VertexAttribute.Type.DECIMAL),
            tuple("t", VertexAttribute.Type.TEXT));
    assertThat(values(back, "x")).containsExactly("0.5", "2");
    assertThat(values(back, "t")).containsExactly("007", "");
    assertThat(Graphs.read(file, ReadOptions.defaults().keepAttributes(false)).attributes())
        .isEmpty();
  }

  @Test
  void attributesFollowTheirVerticesIntoTheLargestComponent() {
    Graph graph = TestGraphs.of("a-b c-d d-e");
    Graph named = graph.withAttribute("upper", v -> graph.name(v).toUpperCase(Locale.ROOT));

    assertThat(values(named.largestComponent(), "upper")).containsExactly("C", "D", "E");
  }

  @Test
  void aConversionWarnsOfTheAttributesThatItDrops() throws IOException {
    Path edges = Files.writeString(folder.resolve("e.csv"), "from,to,setting\nal,bo,home\n");

    assertThat(Graphs.write(PATH.withAttribute("role", v -> "nurse"), folder.resolve("g.csv")))
        .singleElement()
        .asString()
        .contains("no vertex attributes", "\"role\"");
    assertThat(
            Graphs.convert(
                edges, ReadOptions.defaults(), folder.resolve("g.gexf"), WriteOptions.defaults()))
        .singleElement()
        .asString()
        .contains("\"setting\" is left out");
  }

  static List<String> values(Graph graph, String attribute) {
    VertexAttribute found = graph.attribute(attribute);
    return IntStream.range(0, graph.vertexCount()).mapToObj(v -> found.of(v).orElse("")).toList();
  }
}
