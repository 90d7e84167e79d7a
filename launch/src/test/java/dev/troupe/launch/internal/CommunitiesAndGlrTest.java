package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommunitiesAndGlrTest extends CommandTest {
  private static final String BARBELL = "a b/b c/a c/c d/d e/e f/d f";

  @Test
  void communitiesAreNumberedByTheirEarliestVertices() throws IOException {
    write("g", BARBELL);

    assertThat(run("communities ~g").lines())
        .containsExactly("vertex,community", "a,0", "b,0", "c,0", "d,1", "e,1", "f,1");
    assertThat(stats("communities ~g").get("modularity").asDouble())
        .isCloseTo(6.0 / 7 - 0.5, within(1e-12));
    assertThat(run("communities ~g --resolution 0").lines()).contains("f,0");
    assertThat(run("communities ~g --parts 4").lines())
        .containsExactly("vertex,community", "a,0", "b,0", "c,1", "d,1", "e,2", "f,3");
  }

  @Test
  void theMethodIsChosenByName() throws IOException {
    run("generate holme-kim -n 1000 --attach 3 -p 0.5 -o ~g.txt").lines();
    List<String> leiden = run("communities ~g.txt --method leiden").lines();
    Files.write(folder.resolve("p.csv"), leiden);

    assertThat(leiden).isNotEqualTo(run("communities ~g.txt --method louvain").lines());
    assertThat(run("glr ~g.txt --method leiden").lines())
        .isEqualTo(run("glr ~g.txt --partition ~p.csv").lines());
    run("glr ~g.txt --method leiden --parts 2").failsWith(2, "--parts");
  }

  @Test
  void aTerminalTellsTheRowsOfADisconnectedGraphApart() {
    String pairs =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "x%d y%<d\n".formatted(i))
            .collect(Collectors.joining());

    Result result =
        run(
            "glr - --top 6",
            new ByteArrayInputStream((BARBELL.replace('/', '\n') + "\n" + pairs).getBytes(UTF_8)),
            true);

    // The barbell is one community whose core and gateway is c, so its sums are 0, 2 and 4.
    assertThat(result.lines().stream().skip(1).map(row -> row.split(" +", -1)[1]).distinct())
        .hasSize(3);
    assertThat(result.err()).contains("--largest-component");
  }

  @Test
  void repeatedStrengthsAddUp() {
    assertThat(
            run("communities - --weighted", "a b 3/c d 3/b c 2/b c 2/b c 2/a d 2/a d 2/a d 2")
                .lines())
        .containsExactly("vertex,community", "a,0", "b,1", "c,1", "d,0");
  }

  @Test
  void glrKeepsAPartitionsNamesAndWeighsItsAnchors() throws IOException {
    write("p.csv", "vertex,community/a,west/b,west/c,west/d,east/e,east/f,east");

    assertThat(run("glr - --partition ~p.csv --top 3", BARBELL).lines())
        .containsExactly(
            "vertex,glr,community,role",
            "c," + 1.0 / 3 + ",west,gateway",
            "d," + 1.0 / 3 + ",east,both",
            "a,0.2,west,core");
    assertThat(run("glr - --partition ~p.csv --alpha1 0 --alpha2 0.5 --top 1", BARBELL).lines())
        .contains("c,2,west,gateway");
  }

  @Test
  void radiusAndWeightsMoveTheCore() {
    String path = "a b 1/b c 1/c d 1/d e 1/a e 9";

    assertThat(run("glr - --parts 1 --top 1", path).lines()).contains("a,inf,0,both");
    assertThat(run("glr - --parts 1 --top 1 --weighted", path).lines()).contains("c,inf,0,both");
    assertThat(run("glr - --parts 1 --top 1 --weighted --radius 2", path).lines())
        .contains("b,inf,0,both");
    run("glr - --weighted", "a b 1/b c 0").failsWith(2, "<stdin>:2:", "zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      a 0/b 0 => "c" is missing
      a 0/b 0/a 1 => p:3: the vertex "a" is listed twice
      a 0/b 0/c 1/x 1 => p:4: there is no vertex "x"
      """)
  void aWrongPartitionIsRefusedByName(String partition, String words) throws IOException {
    write("p", partition);

    run("glr - --partition ~p", "a b/b c").failsWith(2, words);
  }

  @Test
  void aSavedPartitionAndAnyNumberOfWorkersGiveTheSameRanks() throws IOException {
    run("generate holme-kim -n 4000 --attach 3 -p 0.6 -o ~g.txt").lines();
    run("communities ~g.txt -o ~p.csv").lines();

    assertThat(run("glr ~g.txt --workers 1").lines())
        .isEqualTo(run("glr ~g.txt --workers 3 --partition ~p.csv").lines());
    assertThat(stats("glr ~g.txt").get("phase_ms").fieldNames())
        .toIterable()
        .containsExactly("communities", "cores", "gateways", "distances");
  }
}
