package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.BadInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests reading edge lists. In the test data, "/" stands for a line end. */
class EdgeListTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1 2/2\t3/ 3  4 / => 1-2 2-3 3-4
      007 7/7 8 => 007-7 7-8
      123456789 2147483648/12345678 1 => 1-12345678 123456789-2147483648
      `# Directed graph (each pair once)/2 1` => 2>1
      % asym unweighted/2 1 => 2>1
      % sym weighted/2 1 5 1463507482 => 1-2:5
      % bip unweighted/1 1 => 1-R1
      FROM,TO/b,a => a-b
      left,right/1,2 => 1-2
      left,right/a,b => a-b
      oak,elm/a,b => a-b elm-oak
      who,whom,Weight/a,b,2 => a-b:2
      Id,Weight,Type,Target,Source/0,1.5,Directed,a,b => b>a:1.5
      Source,Target,Type/a,b,Directed/b,c,Undirected => a>b b>c c>b
      Roads,,/,,/Source,Target,Weight/a,b,1/,, => a-b:1
      sep=;/source;target;weight/a;b;1,5 => a-b:1.5
      ,source,target/0,a,b => a-b
      "from" "to"/"1" "a b" "c"/"2" "c" "d" => a b-c c-d
      "a,""b\""",c => a,"b"-c
      New York , Boston => Boston-New York
      a|b/b|c => a-b b-c
      page#top page#end/# note => page#end-page#top
      '=1+1,'x => 'x-=1+1
      1 2 {}/2 3 {} => 1-2 2-3
      1 2 -1e-3 => 1-2:-0.001
      """)
  void readsWhatPeopleWrite(String text, String edges) {
    assertThat(GraphTexts.edges(GraphTexts.load("g.txt", text))).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      1 2/2 3/4/5 6 => g.txt:3: an edge needs two vertices
      a,b/c,d/e => g.txt:3: an edge needs two vertices
      New York,Boston/Los Angeles => g.txt:2: an edge needs two vertices
      a,b/c,d/e,f/"g,h => g.txt:4: a quote opens here
      1 2 1/2 3 x => g.txt:2: weight "x" is not a number
      1 2 1/2 3 => g.txt:2: this edge has no weight
      1 2 1e999 => g.txt:1: weight "1e999" is not finite
      <!DOCTYPE html>/<p>gone => g.txt: this is a web page
      {"nodes": []} => g.txt: this JSON has no list of "links"
      """)
  void namesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> GraphTexts.load("g.txt", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void decodesEveryEncodingAndLineEnd(String charset, boolean mark) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((mark ? "\uFEFF" : "") + "from,to" + end + "Forlì,€" + end)
              .getBytes(Charset.forName(charset));

      assertThat(GraphTexts.edges(GraphTexts.load("g.csv", bytes, ReadOptions.defaults())))
          .isEqualTo("Forlì-€");
    }
  }

  @Test
  void flagsOverrideTheFile() {
    ReadOptions options = ReadOptions.defaults();

    assertThat(
            GraphTexts.edges(GraphTexts.load("g", "# Directed graph/2 1", options.directed(false))))
        .isEqualTo("1-2");
    assertThat(GraphTexts.edges(GraphTexts.load("g", "from to/a b", options.header(false))))
        .isEqualTo("a-b from-to");
    assertThat(GraphTexts.edges(GraphTexts.load("g", "x y/a b", options.header(true))))
        .isEqualTo("a-b");
  }

  @Test
  void tellsWhatItLeftOut() {
    LoadedGraph loaded =
        GraphTexts.load(
            "g",
            "# Nodes: 3 Edges: 9/1 2 5 x/# aside/2 1 6 y",
            ReadOptions.defaults().weights(Weights.IGNORE));

    assertThat(loaded.notes())
        .containsExactlyInAnyOrder(
            "weights ignored",
            "1 repeated edge merged",
            "edges from column 1 to column 2; columns 3 and 4 not used",
            "1 comment line among the edges skipped");
    assertThat(loaded.warnings()).singleElement().asString().contains("cut short");
  }

  @Test
  void ignoredColumnsMayHoldAnything() {
    LoadedGraph loaded =
        GraphTexts.load(
            "g.csv",
            "from,to,note\n1,2,x\n2,3,\"a\n9,9,b\"\n3,4,\n4,5,é\n5,6,x,y\n",
            ReadOptions.defaults().weights(Weights.IGNORE));

    assertThat(GraphTexts.edges(loaded)).isEqualTo("1-2 2-3 3-4 4-5 5-6");
    assertThat(loaded.warnings())
        .singleElement()
        .asString()
        .startsWith("g.csv:7: this row has 4 cells");
  }

  @Test
  void aFileWithoutEdgesIsAnEmptyGraphAndAWarning() {
    assertThat(GraphTexts.load("g", "source,target").warnings())
        .containsExactly("g: the file lists no edge");
  }

  @Test
  void lengthsMustNotBeNegative() {
    assertThatThrownBy(
            () ->
                GraphTexts.load(
                    "g", "1 2 0/2 3 -3", ReadOptions.defaults().weights(Weights.REQUIRE)))
        .hasMessageStartingWith("g:2: weight \"-3\" is negative");
  }

  @Test
  void ofFaultsInManyBlocksTheFirstIsNamedByItsLine() {
    String text =
        IntStream.rangeClosed(1, 400_000)
            .mapToObj(i -> i >= 300_000 && i % 30_000 == 0 ? "oops" : i + " " + (i + 1))
            .collect(Collectors.joining("\r\n"));

    assertThatThrownBy(() -> GraphTexts.load("g", text)).hasMessageStartingWith("g:300000:");
  }

  @Test
  void quotedLineBreaksSurviveTheCutsBetweenBlocks() {
    String text =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "v" + i + ",v" + (i + 1) + ",\"a\nb,c\nd\"\n")
            .collect(Collectors.joining("", "from,to,note\n", ""));

    assertThat(GraphTexts.load("g.csv", text).graph().vertexCount()).isEqualTo(50_001);
    assertThatThrownBy(() -> GraphTexts.load("g.csv", text + "end"))
        .hasMessageStartingWith("g.csv:150002:");
  }
}
