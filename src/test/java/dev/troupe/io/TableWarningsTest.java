package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests which tables are read silently, which cause a warning, and which are rejected. */
class TableWarningsTest {
  private static final ReadOptions WEIGHTED = ReadOptions.defaults().weights(Weights.REQUIRE);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      from,to/0,1.0/1,2.0 => t: "1" and "1.0" are read as two vertices
      from,to/oak,elm/OAK,ash => t: "OAK" and "oak" are read as two vertices
      from,to/Ltd,elm/Ltd.,ash => t: "Ltd" and "Ltd." are read as two vertices
      u,v,oneway/1,2,True/2,3,False => t: column "oneway" suggests that the rows are arcs
      from,to/a,b/b,c/Total, => t:4: "Total" is read as a vertex without an edge
      from,to,k/a,b,x/,c,x/,d,x/b,e,x/,f,x => t: the rows that are empty in column "from"
      from,to/a,b/b,NA => t: "NA" is read as a vertex
      from,to/a,b/1.23E+11,b => t: "1.23E+11" looks like an id
      from,to/a,b/Rome, GA,b => t:3: this row has 3 cells, and the header 2
      1 2/1 3/1 4 5/2 3 => t:3: this row has 3 cells, and most have 2
      4 3/0 1/1 2/2 3 => t: the first row, "4 3", is read as an edge, but could count
      wirt gast/oak elm/elm ash => t: the first row, "wirt gast", is read as an edge, but its names never recur
      gene,module/oak,0/elm,1/ash,1 => t: columns "gene" and "module" are read as the ends, but share no name
      from,to/al,bo/bo,cy/cy,al/#news,al => t:5: this line is skipped as a comment
      from,to,length,cost/a,b,1,2 => t: columns "length" and "cost" could each hold the weights
      from,to,year/a,b,1999 => t: column "year" is read as the weights
      from,to,flag/a,b,0/b,c,1 => t: column "flag" is read as the weights, but holds only 0 and 1
      u,v/a,b/b,c => t: the first row, "u v", is read as an edge
      0,1/11,12/12,13/13,14/11,14 => t: the first row, "0 1", is read as an edge
      wirt,gast/oak,elm/wirt,gast/elm,ash => t: the first row, "wirt gast", is read as an edge
      from,to/Zo\u00EB,al/al,Zoe\u0308 => t: "Zo\u00EB" is written in two ways
      from,to/Zo\u00C3\u00AB,al => t: "Zo\u00C3\u00AB" looks like UTF-8
      ,a,b,c,note/a,0,1,2,ok/b,1,0,3,ok/c,2,3,0,ok => t: its header looks like that of a matrix
      (1, 2)/(2, 3)/(3, 1) => t: "(1" is read as a vertex
      from,to/Al,"Bob, Cy"/Bob,Cy => t: "Bob, Cy" is read as one vertex, but lists several
      drug,source,target/a,D,p/b,D,q/c,C,p/d,C,r/e,D,s/f,D,q/g,C,t/h,D,u/a,D,v/b,C,w => t: columns "source" and "target" are read as the ends, but share no name
      """)
  void aDoubtIsAWarningThatNamesTheFile(String text, String start) {
    ReadOptions options =
        start.contains("weights") ? WEIGHTED : ReadOptions.defaults().weights(Weights.IGNORE);

    assertThat(GraphTexts.load("t", text, options).warnings())
        .singleElement()
        .asString()
        .startsWith(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      hub a/hub b/hub c => a-hub b-hub c-hub
      source,target/#oak,#elm/# a note/#elm,ash => #elm-#oak #elm-ash
      tag,user,n/#oak,al,1/#elm,al,1/#oak,bo,1 => #elm-al:1 #oak-al:1 #oak-bo:1
      from,to/a,b/#b,c/b,d/c,d => a-b b-d c-d
      1 2 # first/2 3/3 4 => 1-2 2-3 3-4
      a -> b/b -> c => a>b b>c
      from,to,directed/a,b,TRUE/b,c,FALSE => a>b b>c c>b
      from,to,type/a,b,friend => a-b
      a b {'kind': 'x, y: z', 'weight': 2.5}/b c {'weight': np.float64(3.0)} => a-b:2.5 b-c:3
      a b,c d,{'weight': 2}/c d,e,{} => a b-c d:2 c d-e:1
      SUID,interaction,name/70,pp,oak (pp) elm/71,pd,elm (pd) ash tree => ash tree-elm elm-oak
      für,wen,n/oak,elm,1/für,wen,n/elm,ash,2 => ash-elm:2 elm-oak:1
      source,target/source,sink => sink-source
      from,to/"(0, 1)","(1, 1)" => (0, 1)-(1, 1)
      """)
  void anOrdinaryTableIsReadWithoutAWarning(String text, String edges) {
    LoadedGraph loaded = GraphTexts.load("t", text);

    assertThat(GraphTexts.edges(loaded)).isEqualTo(edges);
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void theFlagThatAWarningNamesSettlesIt() {
    ReadOptions options = ReadOptions.defaults().weights(Weights.IGNORE);

    assertThat(
            GraphTexts.load(
                    "t", "gene,module/oak,0/elm,1", options.sourceColumn("1").targetColumn("2"))
                .warnings())
        .isEmpty();
    assertThat(
            GraphTexts.load("t", "1 2/1 3/1 4 5", options.format(GraphFormat.EDGELIST)).warnings())
        .isEmpty();
    assertThat(GraphTexts.load("t", "4 3/0 1/1 2/2 3", options.header(false)).warnings()).isEmpty();
    assertThat(GraphTexts.edges(GraphTexts.load("t", "4 3/0 1/1 2/2 3", options.header(true))))
        .isEqualTo("0-1 1-2 2-3");
    assertThat(
            GraphTexts.edges(
                GraphTexts.load("t", "userId,movieId/1,1/2,1", options.bipartite(true))))
        .isEqualTo("1-R1 2-R1");
  }

  @Test
  void aHeadingThatIsAVertexFarBelowIsAWarning() {
    String rows =
        IntStream.range(0, 3000)
            .mapToObj(i -> "/al" + "x".repeat(i % 50) + ",bo")
            .collect(Collectors.joining());

    assertThat(GraphTexts.load("t", "Gate1,Gate2" + rows + "/bo,Gate1").warnings())
        .singleElement()
        .asString()
        .contains("\"Gate1\" is read both as a heading and as a vertex");
  }

  @Test
  void theNotesBeginWithTheColumnsThatWereUsed() {
    assertThat(
            GraphTexts.load(
                    "t", "Day,Case,Contact,Minutes/2026-03-01,a,b,5/2026-03-02,b,c,7", WEIGHTED)
                .notes())
        .first()
        .isEqualTo(
            "edges from column \"Case\" to column \"Contact\", weights in column \"Minutes\"; column \"Day\" not used");
  }

  @Test
  void aSortedListIsJudgedByAllItsRowsAndNotByItsTop() {
    String sorted =
        IntStream.range(0, 9000)
            .mapToObj(i -> i / 3000 + " " + (3 + i % 3000) + " " + (3 + i * 7 % 2999))
            .collect(Collectors.joining("/"));
    String rest =
        IntStream.range(3, 3000)
            .mapToObj(v -> "/" + v + " " + (v + 1) + " 9")
            .collect(Collectors.joining());

    assertThat(GraphTexts.load("t", sorted).warnings()).isNotEmpty();
    assertThat(GraphTexts.load("t", sorted + rest).warnings()).isEmpty();
  }

  @Test
  void aLongLogWithSelfLoopsAndItsTimeLastIsOrdinary() {
    String log =
        IntStream.range(0, 5000)
            .mapToObj(i -> i % 7 + " " + i % 11 + " 1 " + (1_400_000_000 + i / 2))
            .collect(Collectors.joining("/"));

    assertThat(GraphTexts.load("t", log).warnings()).isEmpty();
  }

  @Test
  void whatCannotBeDecidedIsRefused() {
    assertThatThrownBy(() -> GraphTexts.load("t", "from,to,alpha,gamma/a,b,1,2/b,c,5,1", WEIGHTED))
        .hasMessageContainingAll("\"alpha\" and \"gamma\"", "ReadOptions.weightColumn");
    assertThatThrownBy(() -> GraphTexts.load("t", "a b {'km': 2}", WEIGHTED))
        .hasMessageContainingAll("\"km\"", "ReadOptions.weightColumn");
    assertThatThrownBy(() -> GraphTexts.load("t", "a b {}/New York c {}"))
        .hasMessageStartingWith("t:2: expected two vertices");
    assertThatThrownBy(
            () -> GraphTexts.load("t", "R1 2/3 1", ReadOptions.defaults().bipartite(true)))
        .hasMessageContaining("\"R1\" already");
  }
}
