package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BfsAndExfTest extends CommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "top-down", "bottom-up"})
  void bfsListsOnlyWhatItReaches(String direction) {
    Result result =
        run("bfs - --directed --source b --verify --direction " + direction, "a b/b c/c d");

    assertThat(result.lines()).containsExactly("vertex,depth,parent", "b,0,b", "c,1,b", "d,2,c");
    assertThat(result.err()).contains("verified");
  }

  @Test
  void theTraceShowsWhatAlphaAndBetaDo() {
    String search = "bfs " + HARBOUR + " --source Quay --trace ";

    assertThat(run(search + "--switch-alpha 0.001").err())
        .containsPattern("0 +top-down +1 +5 ")
        .doesNotContain("bottom-up");
    assertThat(run(search + "--switch-alpha 1000 --switch-beta 1000").err())
        .doesNotContain("top-down");
    assertThat(run(search + "--switch-alpha 1000 --switch-beta 1").err())
        .contains("top-down", "bottom-up");
  }

  @Test
  void topDownExaminesEveryArcOnce() throws IOException {
    assertThat(
            stats("bfs " + HARBOUR + " --source Mill --direction top-down")
                .get("edges_examined")
                .asInt())
        .isEqualTo(84);
  }

  @Test
  void trialsDrawSeededSourcesThatHaveAnEdge() {
    List<String> sources =
        IntStream.range(0, 12)
            .mapToObj(
                seed ->
                    run("bfs - --directed --trials 2 --random-seed " + seed % 6, "a z/b z/c z")
                        .lines()
                        .get(1))
            .toList();

    assertThat(sources.subList(0, 6))
        .isEqualTo(sources.subList(6, 12))
        .isSubsetOf("a,0,a", "b,0,b", "c,0,c");
    assertThat(Set.copyOf(sources)).hasSizeGreaterThan(1);
  }

  @Test
  void exfPrintsTheTopOfTheModifiedScores() {
    List<String> lines = run("exf - --modified --top 2", "hub a/hub b/hub c").lines();

    assertThat(lines).hasSize(3);
    assertThat(Double.parseDouble(lines.get(1).replace("hub,", "")))
        .isCloseTo(Math.log(6) * Math.log(6), within(1e-12));
    assertThat(Double.parseDouble(lines.get(2).replace("a,", "")))
        .isCloseTo(Math.log(2) * Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Town Hall/Mill",
        "vertex/Mill/\"Town Hall\"/Mill",
        "# mine/exf,vertex/1,Mill/2,Town Hall"
      })
  void exfScoresTheListedVerticesAsItWouldAmongAll(String list) {
    assertThat(run("exf " + HARBOUR + " --vertices -", list).lines())
        .hasSize(3)
        .isEqualTo(
            run("exf " + HARBOUR).lines().stream()
                .filter(row -> row.matches("(vertex|Mill|Town Hall),.*"))
                .toList());
  }

  @Test
  void aListedNameMaySpellItsAccentApart() throws IOException {
    write("g", "Forlì Cesena");

    assertThat(run("exf ~g --vertices -", "Forli\u0300").lines())
        .containsExactly("vertex,exf", "Forlì,0");
  }

  @Test
  void anUnknownListedVertexNamesItsLine() {
    run("exf " + HARBOUR + " --vertices -", "Mill/Bakrey")
        .failsWith(2, "<stdin>:2:", "\"Bakrey\"", "\"Bakery\"");
  }

  @Test
  void componentsAreNumberedByTheirEarliestVertices() throws IOException {
    write("arcs.txt", "d c/c d/b c/a e");

    assertThat(run("components ~arcs.txt --directed").lines())
        .containsExactly("vertex,component", "a,0", "b,1", "c,1", "d,1", "e,0");
    assertThat(run("components ~arcs.txt --directed --strong").lines())
        .containsExactly("vertex,component", "a,0", "b,1", "c,2", "d,2", "e,3");
    assertThat(run("components ~arcs.txt --strong").err())
        .contains("2 components, the largest of 3 vertices", "plays no part");
  }
}
