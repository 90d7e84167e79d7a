package dev.troupe.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.io.internal.ReadOptionValues;
import dev.troupe.io.internal.stream.UnpackedInput;
import dev.troupe.io.internal.table.column.WeightSource;
import dev.troupe.io.internal.table.doubt.DeferredDoubt;
import dev.troupe.io.internal.text.RowScanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests layout detection alone, without reading any edges. In the tables, "/" stands for a line
 * end.
 */
class LayoutDetectorTest {
  private static final String WOOD = "oak,elm/oak,ash/oak,fir/elm,ash/fir,yew";

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      u,v/oak,elm/oak,ash => 1 2
      to_stop,line,from_stop/oak,L1,elm/ash,L2,elm => 3 1
      Tag,Wirt,Gast/2026-03-01,oak,elm/2026-03-01,elm,ash => 2 3
      who,whom,start,end/oak,elm,101,1101/elm,ash,102,1102/ash,fir,103,1103/oak,fir,104,1104 => 1 2
      nr,fBus,tBus/1,7,8/2,8,9 => 2 3
      sex1,sex2,a,b/f,m,oak,elm/f,f,oak,ash/m,f,elm,ash/f,m,ash,fir/m,m,elm,fir => 3 4
      from_id,to_id,from_name,to_name/1,2,oak,elm/1,3,oak,ash/2,3,elm,ash => 1 2
      start_lat,end_lat,start_stop,end_stop/1.5,2.5,7,8/2.5,3.5,8,9 => 3 4
      Unnamed: 0,p,q/0,5,6/1,6,7 => 2 3
      "from" "to"/"r1" "a" "b"/"r2" "b" "c" => 2 3
      `#node1\tnode2\tscore/oak\telm\t0.5` => 1 2
      ,,Looks/Vertex 1,Vertex 2,Width/oak,elm,2/elm,ash,3 => 1 2
      0,1/oak,elm/elm,ash => 1 2
      oak likes elm/elm likes ash/ash knows oak => 1 3
      Smith, J;Doe, A/Doe, A;Lee, K => 1 2
      1 2 3/2 3 1/3 1 2 => 1 2
      0 1 2/0 2 3/0 3 1 => 1 2
      a b/c d => 1 2
      Max,May/May,Ola => 1 2
      home,away,g1,g2/1,2,0,0/2,3,1,0/3,1,2,2/1,4,0,1/4,2,1,1 => 1 2
      owner,firm,valid_from,valid_to/1,2,2001,2005/2,3,2003,2004/3,1,2005,2010 => 1 2
      citing,cited,year1,year2/1,2,2005,2001/2,3,2001,1999/1,3,2005,1999 => 1 2
      city,neighbour,x,y/oak,elm,5,7/elm,ash,7,9/ash,oak,2,5/oak,fir,9,3 => 1 2
      head relation tail/oak likes elm/elm likes ash => 1 3
      caller,callee,start,end/1,2,10,20/3,1,20,35/2,3,35,50/1,4,50,61 => 1 2
      child,parent/oak,elm/ash,elm => 1 2
      """)
  void findsTheEndsAndHasNoDoubt(String table, String ends) throws IOException {
    LayoutDetector.Decision decision = detect(table);

    assertThat(decision.layout())
        .isInstanceOfSatisfying(
            Layout.EdgeTable.class,
            edges -> assertThat((edges.source() + 1) + " " + (edges.target() + 1)).isEqualTo(ends));
    assertThat(decision.doubts().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      u,v/oak,elm => 1
      Wirt,Gast/oak,elm/oak,ash/oak,fir/elm,ash => 1
      wirt,gast,tage/oak,elm,3 => 1
      Roads/,,/from,to,km/oak,elm,3 => 2
      oak,elm/oak,ash => 0
      a,b/c,d => 0
      node1 node2/node2 node3 => 0
      s t/1 2/2 t => 0
      a b/start end/b c => 0
      BRCA1 BRCA2 0.9/TP53 MDM2 0.8/ATM TP53 0.3 => 0
      BRCA1,BRCA2/TP53,MDM2/ATM,TP53 => 0
      server1 server2/gateway mail/mail cache => 0
      New York,Los Angeles/Boston,Chicago/Denver,Boston/Miami,Dallas/Dallas,Denver => 0
      Character1,Character2/Frodo,Sam/Sam,Pippin => 1
      node1,node2/nodeA,nodeB/nodeB,nodeC => 1
      wirt,gast,n/oak,elm,1/wirt,gast,n/ash,fir,1 => 1
      """)
  void countsTheRowsAboveTheData(String table, int rows) throws IOException {
    assertThat(((Layout.EdgeTable) detect(table).layout()).header().rowsAboveData())
        .isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      u,v,key,length_m/a,b,0,2/b,c,0,3 => 4 => false
      from,to,year,fare/a,b,2001,2/b,c,1999,3 => 4 => false
      cost,from,to,weight/9,a,b,2 => 4 => false
      a b 2 1463507482/b c 3 1463507499 => 3 => false
      from,to,alpha,gamma/a,b,1,2/b,c,3,4 => 3 => true
      """)
  void findsTheWeightOrSaysThatItCannot(String table, int column, boolean ambiguous)
      throws IOException {
    WeightSource.Column weight =
        (WeightSource.Column) ((Layout.EdgeTable) detect(table).layout()).weight();

    assertThat(weight.index() + 1).isEqualTo(column);
    assertThat(weight.ambiguous()).isEqualTo(ambiguous);
    assertThat(weight.doubt().isPresent()).isEqualTo(ambiguous);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      ,a,b/a,0,1/b,1,0 => Matrix
      0 1 0 0/1 0 1 0/0 1 0 1/0 0 1 0 => Matrix
      who,fair,ball,wake/al,1,0,1/bo,0,0,1/cy,1,1,0 => Matrix
      1 2 5 100/2 3 5 101/3 4 6 102/4 1 6 103/1 3 2 104 => EdgeTable
      ,source,target,weight/0,0,1,1/1,1,2,0/2,0,2,1 => EdgeTable
      oak elm ash/elm ash/ash => AdjacencyList
      Id,Label,modularity_class/0,oak,1/1,elm,0 => NoGraph
      """)
  void tellsWhatKindOfTableItIs(String table, String kind) throws IOException {
    assertThat(detect(table).layout().getClass().getSimpleName()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      101 0 1/102 0 2/103 0 3/104 1 2 => ReadOptions.sourceColumn("2") ReadOptions.targetColumn("3")
      userId,movieId/1,1/1,2/2,1 => ReadOptions.bipartite(true)
      Date,Case/2026-03-01,oak/2026-03-02,elm => holds times
      Source,Target,Type/a,b,Dirigida => "Dirigida"
      0 1 1/1 0 1/1 1 0 => ReadOptions.format(MATRIX)
      oak elm ash/elm fir oak/fir ash elm/ash oak fir => could hold them too
      n1,n2/n2,n3 => ReadOptions.header(false)
      city,neighbour,x,y/1,2,5,7/2,3,7,9/3,1,2,5/1,4,9,3 => taken from columns "city" and "neighbour"
      clerk,boss,from,to/1,2,2001,2005/2,3,2003,2004/4,2,2005,2010 => taken from columns "clerk" and "boss"
      0 1 5 100/1 0 7 101/1 2 0 102/2 3 4 0 => could be four edges
      """)
  void returnsItsDoubtWithTheCure(String table, String words) throws IOException {
    assertThat(detect(table).doubts().warnings()).anyMatch(doubt -> doubt.contains(words));
  }

  @Test
  void aClockBeforeTwoColumnsOfTheSameNumbersIsNoEnd() throws IOException {
    String log =
        IntStream.range(0, 60)
            .mapToObj(i -> 20 * (1 + i / 5) + " " + i % 5 + " " + (i + 1 + i / 20) % 5)
            .collect(Collectors.joining("/"));

    LayoutDetector.Decision decision = detect(log);

    assertThat(((Layout.EdgeTable) decision.layout()).source()).isEqualTo(1);
    assertThat(decision.doubts().warnings()).isEmpty();
  }

  @Test
  void sharedCategoriesDoNotDisplaceTheFirstColumnsOfALongList() throws IOException {
    Random random = new Random(1);
    String trade =
        Stream.generate(
                () ->
                    "/%d,%d,%c,%c"
                        .formatted(
                            random.nextInt(1_000_000),
                            random.nextInt(1_000_000),
                            'A' + random.nextInt(9),
                            'A' + random.nextInt(9)))
            .limit(30_000)
            .collect(Collectors.joining("", "buyer,seller,shipped,delivered", ""));

    assertThat(((Layout.EdgeTable) detect(trade).layout()).source()).isZero();
  }

  @Test
  void whatASampleCannotSettleIsLeftToTheWholeFile() throws IOException {
    assertThat(detect("wirt,gast/" + WOOD).doubts().deferredDoubts())
        .singleElement()
        .isInstanceOf(DeferredDoubt.FirstRowIsHeader.class);
  }

  private static LayoutDetector.Decision detect(String table) throws IOException {
    byte[] bytes = table.replace('/', '\n').getBytes(UTF_8);
    return LayoutDetector.detect(
        new RowScanner(UnpackedInput.of(new ByteArrayInputStream(bytes), "t")),
        ReadOptionValues.defaults());
  }
}
