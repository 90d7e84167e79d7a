package dev.troupe.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.troupe.graph.Graph;
import dev.troupe.graph.Merge;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the tables that contact tracing, sensors and other programs give. */
class ContactListsTest {
  private static final ReadOptions WEIGHTED = ReadOptions.defaults().weights(Weights.REQUIRE);

  @Test
  void aLineListRunsFromEachInfectorAndKeepsItsIndexCases() {
    LoadedGraph loaded =
        GraphTexts.load(
            "t",
            "id,age,infected_by/1,40,/2,31,/3,,1/4,8,3",
            ReadOptions.defaults().directed(true).weights(Weights.IGNORE));

    assertThat(GraphTexts.edges(loaded)).isEqualTo("1>3 3>4");
    assertThat(loaded.graph().vertexCount()).isEqualTo(4);
    assertThat(loaded.notes()).anyMatch(note -> note.startsWith("2 rows with only one end"));
    assertThat(loaded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      from,to,km/a,b,1/Total,,1 => t.csv:3: an edge needs two vertices, in columns "from" and "to"
      from,to,km/a,,/b,, => t.csv:2: an edge needs two vertices
      from,to,km/a,b,1/c => t.csv:3: an edge needs two vertices
      """)
  void aTotalOrALoneFieldIsNoIndexCase(String text, String start) {
    assertThatThrownBy(() -> GraphTexts.load("t.csv", text, WEIGHTED))
        .hasMessageStartingWith(start);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1, 1100", "20, 1", "3600, 1"})
  void theTimeOfAContactIsNoEndWhateverItsUnit(int tick, int firstPerson) {
    Random random = new Random(tick);
    String log =
        IntStream.range(0, 3000)
            .mapToObj(
                row -> {
                  int one = random.nextInt(40);
                  return tick * (1 + row / 100)
                      + " "
                      + (firstPerson + one)
                      + " "
                      + (firstPerson + (one + random.nextInt(1, 40)) % 40);
                })
            .collect(Collectors.joining("/"));

    LoadedGraph loaded = GraphTexts.load("t", log);

    assertThat(loaded.notes().get(0)).startsWith("edges from column 2 to column 3");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void theFirstAndLastDaysOfAContactAreNoEnds() {
    Random random = new Random(1);
    String rows =
        random
            .ints(3000, 1, 30)
            .mapToObj(
                day ->
                    random.nextInt(3000)
                        + ","
                        + random.nextInt(3000)
                        + ","
                        + day
                        + ","
                        + (day + random.nextInt(1, 6)))
            .collect(Collectors.joining("/"));

    assertThat(GraphTexts.load("t", rows).notes().get(0))
        .startsWith("edges from column 1 to column 2");
  }

  @Test
  void aLogOfOrderedPairsIsKnownByItsFirstMinutes() {
    Random random = new Random(1);
    List<String> pairs =
        random.ints(250, 1, 300).mapToObj(one -> one + "," + random.nextInt(one + 1, 470)).toList();
    String rows =
        IntStream.range(0, 9000)
            .mapToObj(
                row -> (1 + row / 250) + "," + pairs.get(row % 250) + "," + random.nextInt(50))
            .collect(Collectors.joining("/"));

    assertThat(GraphTexts.load("t", rows).notes().get(0))
        .startsWith("edges from column 2 to column 3");
  }

  @Test
  void anEdgeIndexIsReadByItsColumnsHoweverLongItsRows() {
    int n = 700_000;
    String rows =
        Stream.of(0, 1)
            .map(
                shift ->
                    IntStream.range(0, n)
                        .mapToObj(v -> Integer.toString(v + shift))
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));

    assertThat(GraphTexts.load("t", rows).graph().edgeCount()).isEqualTo(n);

    assertThat(GraphTexts.edges(GraphTexts.load("t", "1 2 5 100 9/2 3 4 101 7")))
        .isEqualTo("1-2:5 2-3:4");
  }

  @Test
  void countingWeighsAnEdgeByItsRows() {
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "t", "from,to,when/a,b,x/b,a,y/b,c,z", WEIGHTED.merge(Merge.COUNT))))
        .isEqualTo("a-b:2 b-c:1");
  }

  @ParameterizedTest
  @CsvSource({"GBK, 上海", "windows-1251, Москва", "Shift_JIS, 東京都", "windows-1250, Wrocław"})
  void anotherEncodingIsDoubtedUntilItIsNamed(String encoding, String city) {
    byte[] bytes = ("from,to\nBern," + city + "\n").getBytes(Charset.forName(encoding));

    assertThat(GraphTexts.load("t", bytes, ReadOptions.defaults()).warnings())
        .anyMatch(warning -> warning.contains("ReadOptions.encoding"));
    assertThat(
            GraphTexts.edges(
                GraphTexts.load(
                    "t", bytes, ReadOptions.defaults().encoding(Charset.forName(encoding)))))
        .isEqualTo("Bern-" + city);
  }

  @Test
  void westernAccentsInWindows1252AreNotDoubted() {
    byte[] bytes =
        "from,to\nSão João,Zürich\nL’Haÿ,Besançon\nÅ,Hyvinkää\n"
            .getBytes(Charset.forName("windows-1252"));

    assertThat(GraphTexts.load("t", bytes, ReadOptions.defaults()).warnings()).isEmpty();
  }

  @Test
  void longIdsAreInNumericOrderAndKeepTheirSpelling() {
    Random random = new Random(1);
    List<String> ids =
        Stream.concat(
                random.longs(3000).map(id -> id >> random.nextInt(64)).mapToObj(Long::toString),
                Stream.of(
                    "9223372036854775807",
                    "-9223372036854775808",
                    "9223372036854775808",
                    "18446744073709551617",
                    "04611686018427387905"))
            .distinct()
            .toList();

    for (List<String> some : List.of(ids, ids.subList(0, ids.size() - 4))) {
      Graph path =
          GraphTexts.load(
                  "t",
                  IntStream.range(1, some.size())
                      .mapToObj(i -> some.get(i - 1) + " " + some.get(i))
                      .collect(Collectors.joining("/")))
              .graph();

      assertThat(IntStream.range(0, path.vertexCount()).mapToObj(path::name))
          .isEqualTo(some.stream().sorted(Comparator.comparing(BigInteger::new)).toList());
      assertThat(IntStream.range(1, some.size()))
          .allMatch(i -> path.hasEdge(path.vertex(some.get(i - 1)), path.vertex(some.get(i))));
    }
  }
}
