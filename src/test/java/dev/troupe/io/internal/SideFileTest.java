package dev.troupe.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.SideFileLayout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests reading lists of vertices, pairs, labels and communities. In the test data, "/" stands for
 * a line end.
 */
class SideFileTest {
  private static final Graph GRAPH =
      Graph.undirected().edge("oak", "#elm").edge("#elm", "old ash").build();
  private static final Graph NUMBERED = Graph.undirected().edge("0", "1").edge("1", "2").build();

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oak,a/#elm,b/old ash,c",
        "gene;module/oak;a/#elm;b/old ash;c",
        "\"\",\"x\"/\"oak\",a/\"#elm\",b/\"old ash\",c",
        "\"x\"/\"oak\" a/\"#elm\" b/\"old ash\" c",
        "Id,Label,modularity_class/oak,oak,a/#elm,#elm,b/old ash,old ash,c",
        "Id,Label,modularity_class/0,oak,a/1,#elm,b/2,old ash,c",
        "Id,Label,Gruppe/oak,Oak,a/#elm,Elm,b/old ash,Ash,c",
        "cluster\tsize\tname/a\t1\toak/b\t1\t#elm/c\t1\told ash",
        "Communities/# made today/vertex,community/oak,a/#elm,b/old ash,c"
      })
  void findsTheVerticesAndTheirCommunities(String text) throws IOException {
    assertThat(open(text, GRAPH, SideFileLayout.Kind.VERTEX_AND_COMMUNITY).groups())
        .containsExactly("b", "a", "c");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oak/#elm/old ash",
        "vertex,/oak,/#elm,/old ash,",
        ",0/0,oak/1,#elm/2,old ash",
        "vertex,exf/oak,2.5/#elm,1/old ash,0"
      })
  void findsAListOfVertices(String text) throws IOException {
    assertThat(open(text, GRAPH, SideFileLayout.Kind.VERTEX).vertices()).containsExactly(1, 0, 2);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 1/1 0",
        "to,from/1,2/0,1",
        ",p,q/0,2,1/1,1,0",
        "day,p,q/2026-03-01,2,1/2026-03-02,1,0"
      })
  void findsPairs(String text) throws IOException {
    List<Integer> ends = new ArrayList<>();
    open(text, NUMBERED, SideFileLayout.Kind.PAIR)
        .forEachRow(row -> ends.addAll(List.of(row.vertex(0), row.vertex(1))));

    assertThat(ends).containsExactly(2, 1, 1, 0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void severalCandidatesAreAWarningThatNamedColumnsSettle() throws IOException {
    String text = "who,school,team/0,a,x/1,a,y/2,b,y";

    assertThat(open(text, NUMBERED, SideFileLayout.Kind.VERTEX_AND_LABEL, "who", "3").groups())
        .containsExactly("x", "y", "y");
    assertThat(warnings).isEmpty();
    assertThat(open(text, NUMBERED, SideFileLayout.Kind.VERTEX_AND_LABEL).groups())
        .containsExactly("a", "a", "b");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("\"school\" and \"team\"", "--columns");
  }

  @Test
  void pairedHeadingsDoNotDisplaceEarlierVertices() throws IOException {
    List<Integer> ends = new ArrayList<>();

    open("home,shop,day1,day2/2,1,0,1/1,0,1,2", NUMBERED, SideFileLayout.Kind.PAIR)
        .forEachRow(row -> ends.addAll(List.of(row.vertex(0), row.vertex(1))));
    open("who,whom,from,to/oak,#elm,2001,2005", GRAPH, SideFileLayout.Kind.PAIR)
        .forEachRow(row -> ends.addAll(List.of(row.vertex(0), row.vertex(1))));

    assertThat(ends).containsExactly(2, 1, 1, 0, 1, 0);
    assertThat(warnings).singleElement().asString().contains("\"day1\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id,vertex/0,2/1,0", "0,1,2"})
  void aSecondColumnOfVerticesIsAWarning(String text) throws IOException {
    open(text, NUMBERED, SideFileLayout.Kind.VERTEX).vertices();

    assertThat(warnings).singleElement().asString().contains("could each hold the vertices");
  }

  @Test
  void aMistypedFirstNameIsNotTakenForAHeader() {
    assertThatThrownBy(() -> open("Oak/#elm/old ash", GRAPH, SideFileLayout.Kind.VERTEX).vertices())
        .hasMessageStartingWith("s:1: there is no vertex \"Oak\"");
    assertThatThrownBy(() -> open("7,1/8,2", NUMBERED, SideFileLayout.Kind.VERTEX).vertices())
        .hasMessageStartingWith("s:1: there is no vertex \"7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      vertex/Oak/old ash => VERTEX => 2
      vertex/Oak/Old Ash => VERTEX => 2
      Trees/name/Oak/Elm/old ash => VERTEX => 3
      name,height/Oak,7/old ash,9 => VERTEX => 2
      vertex,label/Oak,a/old ash,b => VERTEX_AND_LABEL => 2
      source,target/Oak,old ash/oak,old ash => PAIR => 2
      """)
  void aMistypedNameBelowAHeaderIsReportedAtItsOwnLine(
      String text, SideFileLayout.Kind kind, int line) {
    assertThatThrownBy(() -> open(text, GRAPH, kind).vertices())
        .hasMessageStartingWith("s:" + line + ": there is no vertex \"Oak\"")
        .hasMessageNotContaining("header");
  }

  private SideFile open(String text, Graph graph, SideFileLayout.Kind kind, String... columns)
      throws IOException {
    UnpackedInput input =
        UnpackedInput.of(new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8)), "s");
    return new SideFile(
        input,
        Optional.empty(),
        graph,
        new SideFileLayout.Request(kind, List.of(columns), "--columns"),
        warnings::add);
  }
}
