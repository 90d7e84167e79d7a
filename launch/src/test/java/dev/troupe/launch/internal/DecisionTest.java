package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests {@code immunize}, {@code seeds}, and the flags of {@code spread} and {@code motifs} that
 * say how sure a result is.
 */
class DecisionTest extends CommandTest {
  private static final String PATH = "~path.txt --beta 1";

  @BeforeEach
  void writeFiles() throws IOException {
    write("path.txt", "a b/b c/c d/d e");
    write("roles.csv", "id,role/a,nurse/b,nurse/c,cook/d,doctor");
    write("a.txt", "a");
    write("none.txt", "");
    write("unknown.txt", "a/zed");
  }

  @Test
  void theSummarySetsTheChoiceBesideTheSimpleOnes() {
    Result result = run("immunize " + PATH + " --budget 1");

    assertThat(result.lines()).containsExactly("vertex,outbreak,margin", "c,2,0");
    assertThat(result.err())
        .contains("against 2.5 ± 0 with the highest degrees", "at random", "5 ± 0 with none")
        .doesNotContain("as good");
    assertThat(run("seeds " + PATH + " --budget 1").err())
        .contains("the highest degrees is as good");
  }

  @Test
  void casesAndEligibilityNarrowTheChoice() {
    assertThat(run("immunize " + PATH + " --budget 1 --cases ~a.txt").lines()).endsWith("b,1,0");
    assertThat(
            run("immunize "
                    + PATH
                    + " --budget 1 --cases ~a.txt --vertex-table ~roles.csv --eligible role=doctor,cook --show role")
                .lines())
        .endsWith("c,2,0,cook");
  }

  @Test
  void risksComeWithTheLikelyRange() throws IOException {
    String command = "spread ~path.txt --beta 0.5 --cases ~a.txt --runs 4000";

    assertThat(run(command + " --margins --top 1").lines())
        .containsExactly("vertex,risk,margin", "a,1,0");
    assertThat(run(command).err()).contains("nine outbreaks in ten infect from 1 to 5");
    assertThat(stats(command).get("outbreak_margin").asDouble()).isBetween(0.03, 0.045);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      immunize --budget 0 => --budget must be 1 or more
      seeds --budget 6 => only 5 vertices
      seeds --top 1 => Unknown option
      immunize --budget 1 --cases ~none.txt => none.txt: the file lists no vertex
      immunize --budget 1 --candidates ~unknown.txt => unknown.txt:2
      immunize --budget 1 --eligible ward=7 => "ward" is no attribute
      immunize --budget 1 --vertex-table ~roles.csv --eligible role=porter => no vertex has "porter"
      spread --cases ~a.txt --immune ~a.txt => "a" is both a case and immune
      spread --cases ~a.txt --large 2 => --cases goes with neither
      """)
  void aWrongQuestionGetsAClearAnswer(String line, String words) {
    run(line + " " + PATH).failsWith(2, words);
  }

  @Test
  void aTieAtTheCutAndAnIdleFlagAreSaid() {
    assertThat(run("rank ~path.txt --by degree --top 2").err()).contains("a tie of 3 vertices");
    assertThat(run("rank - --by degree --lengths -q", "a b 2").err())
        .contains("warning: --lengths plays no part");
  }

  @Test
  void aMotifThatCannotVaryHasNoScoreAndATerminalLeavesOutTheAbsent() {
    String command = "motifs - --size 3 --null 5";

    assertThat(run(command, "a b/a c").lines())
        .containsExactly(
            "motif,name,count,expected,deviation,z",
            "0-1 0-2,wedge,1,1,0,",
            "0-1 0-2 1-2,triangle,0,0,0,");
    assertThat(
            run(
                    command,
                    new ByteArrayInputStream("a b\na c".getBytes(StandardCharsets.UTF_8)),
                    true)
                .out())
        .contains("wedge")
        .doesNotContain("triangle");
  }

  @Test
  void anOutbreakThatNeverVariedIsNotCalledSure() throws IOException {
    JsonNode figures = stats("spread ~path.txt --beta 0.000001 --cases ~a.txt --runs 100");

    assertThat(figures.get("mean_outbreak").asDouble()).isEqualTo(1);
    assertThat(figures.get("outbreak_margin").asDouble()).isBetween(0.01, 0.05);
  }

  @Test
  void theOneVertexThatStartsAnOutbreakIsNotMissed() {
    String star =
        IntStream.range(1, 300_000).mapToObj(leaf -> "0 " + leaf).collect(Collectors.joining("/"));

    assertThat(run("immunize - --directed --budget 1 --beta 1", star).err())
        .contains("2 \u00B1 0 with none");
  }

  @Test
  void anErrorNamesTheFlagThatAskedForWeights() {
    run("rank ~path.txt --by closeness --lengths").failsWith(2, "leave out --lengths");
  }
}
