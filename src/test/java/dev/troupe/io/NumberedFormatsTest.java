package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the METIS, Matrix Market and DIMACS readers. In the test data, "/" stands for a line end.
 */
class NumberedFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      g.graph => % note/4 1/3//1// => 4 => 1-3
      g.graph => 2 1 011 2/7 7 2 5/9 9 1 5 => 2 => 1-2:5
      g.GRAPH => 3 1/2/1 => 3 => 1-2
      g.txt => %%MatrixMarket matrix coordinate real general/% c/3 3 2/2 1 .5/3 3 1 => 3 => 2>1:0.5 3>3:1
      g.txt => %matrixmarket MATRIX Coordinate Pattern Symmetric/3 3 1/2 1 => 3 => 1-2
      g.txt => c it's "odd/p sp 3 1/c more/a 2 1 7 => 3 => 2>1:7
      g => P EDGE 2 2/E 1 2/E 2 1 => 2 => 1-2
      g.gr => p tw 3 1/1 3 => 3 => 1-3
      """)
  void keepsDeclaredVerticesAndTheFilesDirection(
      String name, String text, int vertices, String edges) {
    LoadedGraph loaded = GraphTexts.load(name, text);

    assertThat(loaded.graph().vertexCount()).isEqualTo(vertices);
    assertThat(GraphTexts.edges(loaded)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      g.graph => 90000000000 1/2/1 => g.graph:1: the header claims
      g.graph => 3 2/2/1 => g.graph:1: the header declares 2 edges, but the file lists 1
      g.graph => 3 1/2/3// => g.graph:2: vertex 1 lists 2, which does not list it back
      g.graph => 2 1/2/1/1 => g.graph:4: the header declares only 2 vertices
      g.graph => 2 1 1/2/1 => g.graph:2: a weight
      g.mtx => 2 3 1/1 1 => g.mtx:1: a graph's matrix is square
      g.mtx => 2 2 2/1 2/0 1 => g.mtx:3: "0" is not a vertex
      g.mtx => 2 2 3/1 2 => g.mtx:1: the header declares 3 edges
      g.gr => p tw 1900000000 1/1 2 => g.gr:1: the header claims
      g.gr => p sp 2 1/a 1 3 1 => g.gr:2: "3" is not a vertex
      g.gr => a 1 2 1 => g.gr:1: expected "p sp"
      """)
  void namesThePlaceAndTheCause(String name, String text, String message) {
    assertThatThrownBy(() -> GraphTexts.load(name, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aSymmetricMatrixReadAsDirectedHasBothArcs() {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "g",
                    "%%MatrixMarket matrix coordinate pattern symmetric/2 2 1/2 1",
                    ReadOptions.defaults().directed(true))))
        .isEqualTo("1>2 2>1");
  }

  @Test
  void metisEdgesAreNotSummedWithTheirMirrorImages() {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "g.graph", "2 1 1/2 5/1 5", ReadOptions.defaults().merge(Merge.SUM))))
        .isEqualTo("1-2:5");
  }
}
