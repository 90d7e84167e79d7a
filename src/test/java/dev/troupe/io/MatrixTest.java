package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.testing.MatrixGraph;
import dev.troupe.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests reading and writing adjacency matrices. In the test data, "/" stands for a line end. */
class MatrixTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      ,a,b,c/a,0,2,0/b,2,0,1/c,0,1,0 => a-b:2 b-c:1
      ;a;b/a;;1,5/b;; => a>b:1.5
      from,b,a/a,1,0/b,0,0 => a>b
      "a" "b"/"a" 1 1/"b" 1 0 => a-a a-b
      ,Mr.Hi,X7/Mr Hi,NA,1/7,1,NA => 7-Mr Hi
      "","V1","V2","V3"/"1",0,1,0/"2",1,0,0/"3",0,0,0 => 1-2
      ,0,1,2/0,0,1,0/1,1,0,1/2,0,1,0 => 0-1 1-2
      a,b,c,d/0,1,0,0/0,0,1,0/0,0,0,1/0,0,0,0 => a>b b>c c>d
      a,0,1,0,0/b,1,0,0,0/c,0,0,0,1/d,0,0,1,0 => a-b c-d
      0.0e+00 1.0e+00 0 0/1.0e+00 0 0 0/0 0 0 0/0 0 0 0 => 0-1
      ,E1,E2,E3/al,1,0,1/bo,0,1,0/cy,0,0,1 => E1-al E2-bo E3-al E3-cy
      0,0,1,0,0/1,1,0,1,0/2,0,1,0,1/3,0,0,1,0 => 0-1 1-2 2-3
      0,1,2,3/0,1,0,0/1,0,1,0/0,1,0,1/0,0,1,0 => 0-1 1-2 2-3
      4/0 1 0 0/1 0 1 0/0 1 0 1/0 0 1 0 => 0-1 1-2 2-3
      ,a,b,c/a,False,True,False/b,True,False,True/c,False,True,False => a-b b-c
      FALSE TRUE FALSE FALSE/TRUE FALSE FALSE FALSE/FALSE FALSE FALSE TRUE/FALSE FALSE TRUE FALSE => 0-1 2-3
      ,a,b,c/a,,x,/b,x,,x/c,,x, => a-b b-c
      """)
  void readsWhatPeopleSave(String text, String edges) {
    LoadedGraph loaded = GraphTexts.load("m.csv", text);

    assertThat(GraphTexts.edges(loaded)).isEqualTo(edges);
    assertThat(loaded.format()).isEqualTo(GraphFormat.MATRIX);
    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.mergedEdges()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      ,a,b,c/a,0,1,0/b,1,0,1 => share only some names
      ,a,b,c/a,0,1,0/b,1,0,1/c,0,1 => m:4: this row has only 2 of 3 cells
      ,a,b/a,0,NA/b,1,0 => m:2: "NA" is read as no edge
      0 1 0 0 1/1 0 1 0 0/0 1 0 1 0 => confirm it with ReadOptions.bipartite(true)
      ,a,b,cc/a,0,1,0/b,1,0,1/c,0,1,0 => the row "c" and the column "cc"
      ,a,b,c,All/a,0,1,1,2/b,1,0,0,1/c,1,0,0,1/All,2,1,1, => holds the totals
      ,1,2,3/oak,0,1,1/elm,1,0,0/ash,1,0,0 => square with an empty diagonal
      ,a,b,c/a,0,-1,2/b,-1,0,3/c,2,3,0 => a cell of -1 is read as an edge
      0 inf 2 1/inf 0 3 inf/2 3 0 1/1 inf 1 0 => m:1: "inf" is read as no edge
      """)
  void warnsOfWhatIsOdd(String text, String words) {
    assertThat(GraphTexts.load("m", text).warnings()).singleElement().asString().contains(words);
  }

  @Test
  void anEmptyFileGetsAWarning() {
    assertThat(
            GraphTexts.load("g", "", ReadOptions.defaults().format(GraphFormat.MATRIX)).warnings())
        .containsExactly("g: the matrix has no rows");
  }

  @Test
  void valuesDecideTheDirectionEvenWhereWeightsAreIgnored() {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "m", ",a,b/a,0,2/b,3,0", ReadOptions.defaults().weights(Weights.IGNORE))))
        .isEqualTo("a>b b>a");
  }

  @Test
  void theFormatFlagMakesAMatrixOfThreeByThree() {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "m", "0 1 0/1 0 1/0 1 0", ReadOptions.defaults().format(GraphFormat.MATRIX))))
        .isEqualTo("0-1 1-2");
  }

  @Test
  void aCellThatIsNoNumberIsNamed() {
    assertThatThrownBy(
            () ->
                GraphTexts.load(
                    "m", ",a,b/a,0,?/b,1,0", ReadOptions.defaults().format(GraphFormat.MATRIX)))
        .hasMessageStartingWith("m:2: the cell \"?\"");
  }

  @Test
  void randomGraphsComeBackFromTheirMatrix(@TempDir Path folder) throws IOException {
    int compared = 0;
    for (int seed = 0; seed < 40; seed++) {
      Graph graph = MatrixGraph.random(seed, 25).graph();
      Path file = folder.resolve("m.csv");
      if (graph.vertexCount() > 1
          && Graphs.write(graph, file, WriteOptions.defaults().format(GraphFormat.MATRIX))
              .isEmpty()) {
        Graph back =
            Graphs.read(
                file,
                ReadOptions.defaults()
                    .weights(graph.isWeighted() ? Weights.REQUIRE : Weights.KEEP));

        assertThat(TestGraphs.edges(back)).as("seed %d", seed).isEqualTo(TestGraphs.edges(graph));
        assertThat(back.vertexCount()).isEqualTo(graph.vertexCount());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(5);
  }
}
