package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the GraphML, GML and Pajek readers, the input limits, and decimal marks in weights. */
class DocumentFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <graphml><key id="d0" for="edge" attr.name="weight"><default>2</default></key><graph edgedefault="directed"><edge source="b" target="a"/><node id="a"/><node id="b"/><edge source="a" target="b"><data key="d0">3</data></edge></graph></graphml> => a>b:3 b>a:2
      <graphml><key id="v_name" for="node" attr.name="name"/><graph edgedefault="undirected"><node id="n0"><data key="v_name">Al &amp; Bo</data></node><node id="n1"><data key="v_name">Cy</data></node><edge source="n0" target="n1"/></graph></graphml> => Al & Bo-Cy
      <graphml xmlns:y="y"><graph edgedefault="directed"><node id="n0"><data key="d6"><y:ShapeNode><y:NodeLabel>Pier<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node><node id="n1"/><edge source="n0" target="n1" directed="false"/><edge source="n1" target="n1"/></graph></graphml> => Pier>n1 n1>n1 n1>Pier
      Creator "x"|graph [ directed 1 node [ id 0 label "Forl&#236;" graphics [ x 1 ] ] node [ id 1 label "b" ]|edge [ source 1 target 0 value 2.5 ] ] => b>Forlì:2.5
      graph|[|node [ id 7 label "same" ] node [ id 8 label "same" ] edge [ source 7 target 8 ] ] => 7-8
      *Vertices 3|1 "Old Town" 0.1 0.2|2 Pier|*Arcs|*Edges|1 2 2.5|2 3 => 3-Pier:1 Old Town-Pier:2.5
      % note|*network x|*vertices 3|*arcs|1 2|*edgeslist|3 1 2 => 1>2 1>3 2>3 3>1 3>2
      *Vertices 2|*Matrix|0 4|0 0 => 1>2:4
      *Vertices 3 1|*Matrix|0 2 => 1-3:2
      *Vertices 2|*Matrix :1 "likes"|0 1|0 0|*Matrix :2 "knows"|0 0|2 0 => 1>2:1 2>1:2
      *Vertices 3|*Arcs:1 "likes"|1 2|*Arcs|2: 2 3 5 => 1>2:1 2>3:5
      *Partition kinds|*Vertices 2|1|2|*Network n|*Vertices 2|*Edges|1 2|*Vector v|*Vertices 2|7|8 => 1-2
      graph [ node [ id 0 label "M&uuml;ller &co;" ] edge [ source 0 target 0 ] ] => Müller &co;-Müller &co;
      <graphml><key id="SUID" for="node"/><graph><node id="70"><data key="name">a</data></node><node id="71"><data key="name">b</data></node><edge source="70" target="71"/></graph></graphml> => a-b
      """)
  void readsEachToolsQuirks(String text, String edges) {
    assertThat(GraphTexts.edges(GraphTexts.load("g", text.replace('|', '\n') + "\n")))
        .isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      <graphml><graph>|<node id="a"/>|<edge source="a" target="b"/></graph></graphml> => g:3: no node has the id "b"
      <graphml><graph>|<node id="a"/> => g:3: the XML is wrong or cut short
      <graphml><graph/>|<graph/></graphml> => g:2: a second graph
      <?xml version="1.0"?><gexf/> => g: the file holds no <graph>
      graph [|node [ id 1 ] => g:3: the file ends within a list
      graph [|edge [ source 1 ] ] => g:2: this entry has no target
      *Vertices 2|*Edges|1 3 => g:3: "3" is not a vertex
      *Vertices 1900000000|*Edges|1 2 => g:1: the header claims
      """)
  void namesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> GraphTexts.load("g", text.replace('|', '\n') + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void anExternalEntityIsNotLoaded(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "content");
    String text =
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM \""
            + other.toUri()
            + "\">]>\n<graphml><graph><node id=\"n0\"><data key=\"name\">&x;</data></node></graph></graphml>";

    assertThatThrownBy(() -> GraphTexts.load("g.graphml", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("g.graphml:2:");
  }

  @Test
  void whatIsPastALimitIsRefused() {
    assertThatThrownBy(() -> GraphTexts.load("g.gml", "graph [ " + "a [ ".repeat(100_000)))
        .hasMessageContaining("nested more than");
    assertThatThrownBy(() -> GraphTexts.load("g.graphml", "<graphml>" + "<a>".repeat(100_000)))
        .hasMessageContaining("nested more than");
    for (String json :
        List.of(
            "{\"graph\":".repeat(100_000),
            "[".repeat(100_000),
            "{\"unknown\":" + "[".repeat(100_000),
            "[" + "{\"data\":".repeat(100_000))) {
      assertThatThrownBy(() -> GraphTexts.load("g.json", json))
          .hasMessageContaining("g.json:1: the values are nested more than");
    }
    assertThatThrownBy(() -> GraphTexts.load("g.txt", "a b/c " + "d".repeat(70_000)))
        .hasMessageContaining("g.txt:2: a vertex name takes");
    assertThatThrownBy(() -> GraphTexts.load("g.txt", "a b/c " + "d".repeat(9_000_000)))
        .hasMessageContaining("g.txt:2: this row is longer");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      a;b;1,234 => 1.234
      a;b;1.234,5 => 1234.5
      a;b;1.234 => 1.234
      a b 2,5 => 2.5
      a,b,"1,234.5" => 1234.5
      a,b,1 234 => 1234
      """)
  void weightsMayHaveEitherDecimalMark(String row, String weight) {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "g", "from,to,weight".replace(",", row.substring(1, 2)) + "/" + row)))
        .isEqualTo("a-b:" + weight);
  }

  @Test
  void aDoubtfulMarkNamesTheFlagThatSettlesIt() {
    assertThatThrownBy(() -> GraphTexts.load("g", "a\tb\t1,234"))
        .hasMessageContainingAll("g:1:", "ReadOptions.decimalComma");
    assertThatThrownBy(() -> GraphTexts.load("g", "a;b;2,5/b;c;1.234"))
        .hasMessageContainingAll("g:2:", "ReadOptions.decimalComma");
    assertThat(
            GraphTexts.edges(
                GraphTexts.load("g", "a\tb\t1,234", ReadOptions.defaults().decimalComma(false))))
        .isEqualTo("a-b:1234");
  }

  @Test
  void pajekVerticesThatNoLineMentionsKeepTheirNumbers() {
    assertThat(GraphTexts.load("g.net", "*Vertices 400000/2 oak/*Edges/1 2").graph().vertexCount())
        .isEqualTo(400_000);
    assertThat(GraphTexts.load("g.net", "*Vertices 3/2 \"3\"/*Edges/1 2").warnings())
        .singleElement()
        .asString()
        .contains("the same label");
  }
}
