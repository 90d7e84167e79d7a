package dev.troupe.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.testing.MatrixGraph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.input.CircularInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests adjacency lists, SIF, GEXF, JSON, the graph6 family and unsupported formats. In the test
 * data, "|" ends a line.
 */
class OtherFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      adjlist => `# made by hand|a b c|b c|d` => a-b a-c b-c => 4
      adjlist => 1: 2 3|2: 3 => 1-2 1-3 2-3 => 3
      sif => a pp b c|d => a-b a-c => 4
      sif => big oak\tlikes\told elm => big oak-old elm => 2
      sif => source\tinteraction\ttarget\tscore|a\tpp\tb\t2 => a-b:2 => 2
      xml => <gexf><graph defaultedgetype="directed"><nodes><node id="0" label="a"/><node id="1" label="b"/></nodes><edges><edge source="1" target="0" weight="2"/><edge source="0" target="0"/></edges></graph></gexf> => a>a:1 b>a:2 => 2
      gexf => <gexf><graph><attributes class="edge"><attribute id="0" title="length"/></attributes><nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b"><attvalues><attvalue for="0" value="3"/></attvalues></edge></edges></graph></gexf> => a-b:3 => 2
      json => {"links": [{"source": "b", "target": "a", "value": 2}], "nodes": [{"id": "a"}, {"id": "b"}, {"id": 7}], "directed": true} => b>a:2 => 3
      json => {"graph": [["name", "x"]], "nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]} => a-b => 2
      json => {"nodes": [{"id": [0, 1]}, {"id": [1, 1]}], "links": [{"source": [0, 1], "target": [1, 1], "x": NaN}]} => (0, 1)-(1, 1) => 2
      cyjs => {"elements": {"nodes": [{"data": {"id": "70", "name": "a"}}, {"data": {"id": "71", "name": "b"}}], "edges": [{"data": {"source": "70", "target": "71"}}]}} => a-b => 2
      gexf => <gexf><graph><nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges><edge source="a" target="b" type="kin"><attvalues><attvalue for="cost" value="70"/></attvalues></edge><edge source="b" target="c" weight="5"/></edges></graph></gexf> => a-b:1 b-c:5 => 3
      txt => `# mined|t # 0 * 2|v 0 1|v 1 2|e 0 1 3|x 0 4|# done` => 0-1 => 2
      net => *Vertices 2|1 "say \\"hi\\""|2 "C:\\"|*Edges|1 2 => C:\\-say "hi" => 2
      g6 => [{?????????????????????????????????????????????????????????????? => 0-1 0-2 0-3 1-2 => 28
      csv => Who knows whom|,a,b,c|a,0,1,0|b,1,0,1|c,0,1,0 => a-b b-c => 3
      csv => Ties,,,|,,,|,a,b,c|a,0,1,0|b,1,0,1|c,0,1,0 => a-b b-c => 3
      txt => Who knows whom|0 1 0 0|1 0 1 0|0 1 0 1|0 0 1 0 => 0-1 1-2 2-3 => 4
      csv => Ties, May 2026|who,a,b,c|a,0,1,0|b,1,0,1|c,0,1,0 => a-b b-c => 3
      csv => Ties|,1,2,3,4|1,0,1,0,0|2,1,0,1,0|3,0,1,0,1|4,0,0,1,0 => 1-2 2-3 3-4 => 4
      csv => Ties|a,0,1,0,0|b,1,0,1,0|c,0,1,0,1|d,0,0,1,0 => a-b b-c c-d => 4
      s6 => :Ca@ => 0-1 0-2 1-2 => 4
      d6 => &BP? => 0>1 1>2 => 3
      """)
  void readsEachToolsForm(String extension, String text, String edges, int vertices) {
    LoadedGraph loaded = load("g." + extension, text, ReadOptions.defaults());

    assertThat(GraphTexts.edges(loaded)).isEqualTo(edges);
    assertThat(loaded.graph().vertexCount()).isEqualTo(vertices);
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      g.sif => a pp b|a b => g.sif:2: expected a vertex, an interaction
      g.json => {"nodes": [{"id": "a"}],|"links": [{"source": "a", "target": "b"}]} => g.json:2: no node has the id "b"
      g.json => {"nodes": [{"id": "a\\ud83d"},|{"id": "a\\ud83e"}], "links": []} => g.json:2: two vertex names would both become "a?"
      g.json => {"nodes": [],|"links": [ => g.json:3: the JSON is wrong or cut short
      g.s6 => :~~?~~~~~ => g.s6:1: the header claims
      g => /* see https://example.org/ */|digraph|{ a -> b } => this is Graphviz DOT
      g => DL N=2|data:|0 1|1 0 => this is UCINET DL
      g => <?xml version="1.0"?>|<graph xmlns="http://www.cs.rpi.edu/XGMML"/> => this is XGMML
      g => <NUMBER OF ZONES> 2|~ init term => this is TNTP
      g => c flow|p max 2 1|n 1 s|a 1 2 3 => this is a DIMACS flow problem
      g => [{"numberVerification": []}] => this is CX
      g => water|  by hand||  2  1  0  0  0  0  0  0  0  0999 V2000|M  END => this is SDF
      g.smi => CCO ethanol|CO methanol => this is SMILES
      g => 3|1 1|2 0 2|1 1 => the file would parse with ReadOptions.format(LAD)
      g => 3 2|2|1 3|2 => the file would parse with ReadOptions.format(METIS)
      g.graph => from to|a b|b c => the file would parse with ReadOptions.format(EDGELIST)
      """)
  void aRefusalNamesTheCause(String name, String text, String words) {
    assertThatThrownBy(() -> load(name, text, ReadOptions.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<graphml><key id='k' for='edge' attr.name='minutes'/><graph><node id='a'/><edge source='a' target='a'><data key='k'>1</data></edge></graph></graphml>",
        "graph [ node [ id 1 ] edge [ source 1 target 1 minutes 1 ] ]",
        "{\"links\": [{\"source\": 1, \"target\": 1, \"minutes\": 1}]}"
      })
  void aMisspeltWeightColumnListsTheAttributes(String text) {
    ReadOptions weighted = ReadOptions.defaults().weights(Weights.REQUIRE);

    assertThatThrownBy(() -> load("g", text, weighted.weightColumn("minuets")))
        .hasMessageContainingAll("\"minuets\"", "they have \"minutes\"");
    assertThatThrownBy(() -> load("g", text, weighted))
        .hasMessageContainingAll("\"minutes\"", "ReadOptions.weightColumn");
    assertThat(load("g", text, weighted.weightColumn("minutes")).graph().weight(0, 0)).hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"s6", "d6", "adjlist", "sif"})
  void randomGraphsComeBackWithoutTheirWeights(String extension, @TempDir Path folder)
      throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Graph graph = MatrixGraph.random(seed, seed % 2 == 0 ? 9 : 80).graph();
      if (graph.isDirected() && extension.equals("s6")) {
        continue;
      }
      Path file = folder.resolve("g." + extension);
      Graphs.write(graph, file);
      CsrGraph back =
          CsrGraph.of(Graphs.read(file, ReadOptions.defaults().directed(graph.isDirected())));

      assertThat(back.out().sameArcs(CsrGraph.of(graph).out())).as("seed %d", seed).isTrue();
      assertThat(back.selfLoopCount()).isEqualTo(graph.selfLoopCount());
    }
  }

  @Test
  void linksAreTakenForPlacesInAListWithIdsOnlyWithAWarning() {
    String text =
        "{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"edges\": [{\"source\": 0, \"target\": 1}]}";

    LoadedGraph loaded = load("g.json", text, ReadOptions.defaults());

    assertThat(GraphTexts.edges(loaded)).isEqualTo("1-2");
    assertThat(loaded.warnings()).singleElement().asString().contains("no node has the id \"0\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
    {"graph": {"directed": true, "nodes": 9}, "directed": false, "nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b"}]} => a-b
    {"nodes": [{"key": "a"}, {"key": "b"}, {"key": "c"}], "options": {"type": "mixed"}, "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c", "undirected": true}]} => a>b b>c c>b
    {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": "a", "target": "b", "attributes": {"source": "survey"}}]} => a-b
          {"edges": [{"from": "a", "to": "b", "source": "survey"}]} => a-b
          {"edges": [{"id": "e0", "data": {"source": "a", "target": "b"}}]} => a-b
    """)
  void inJsonAnAttributeIsNeverTakenForStructure(String text, String edges) {
    assertThat(GraphTexts.edges(load("g.json", text, ReadOptions.defaults()))).isEqualTo(edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b|c %s", "a: b|%s: c", "%s b|c d"})
  void anOverlongNameIsRefusedAtItsLine(String lines) {
    for (String name : List.of("g.adjlist", "g.txt")) {
      assertThatThrownBy(
              () -> load(name, lines.formatted("x".repeat(70_000)), ReadOptions.defaults()))
          .hasMessageMatching(name + ":[12]: a vertex name takes .*");
    }
  }

  @Test
  void aSkewSymmetricMatrixKeepsItsSigns() {
    String text = "%%MatrixMarket matrix coordinate real skew-symmetric|2 2 1|2 1 3";

    assertThat(GraphTexts.edges(load("g", text, ReadOptions.defaults()))).isEqualTo("1>2:-3 2>1:3");
    assertThat(GraphTexts.edges(load("g", text, ReadOptions.defaults().weights(Weights.IGNORE))))
        .isEqualTo("1-2");
    assertThatThrownBy(() -> load("g", text, ReadOptions.defaults().weights(Weights.REQUIRE)))
        .hasMessageContaining("negative");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      g.graphml => <graphml><graph><node id="
      g.gexf => <gexf><!--
      g.json => {"nodes": [{"id": "
      """)
  void anEndlessValueIsRefusedBeforeItFillsTheHeap(String name, String start) {
    InputStream endless =
        new SequenceInputStream(
            new ByteArrayInputStream(start.getBytes(UTF_8)),
            new CircularInputStream(new byte[] {'x'}, -1));

    assertThatThrownBy(() -> Graphs.load(endless, name, ReadOptions.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(name + ":1:");
  }

  private static LoadedGraph load(String name, String text, ReadOptions options) {
    return GraphTexts.load(name, text.replace('|', '\n') + "\n", options);
  }
}
