package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonFlagsTest extends CommandTest {
  private static final String RISKY = "=1+1,@handle/@handle,-x(1)/-x(1),\"a,\"\"b\"\"\"/-5,=1+1";

  @Test
  void infoCountsWhatWasRead() {
    Result result = run("info -", "a b 1/b a 2/c c 1");

    assertThat(result.lines())
        .contains(
            "property,value",
            "vertices,3",
            "edges,1",
            "directed,false",
            "self_loops,1",
            "components,2");
    assertThat(result.err())
        .hasLineCount(4)
        .contains("edges from column 1 to column 2")
        .contains("the file does not say", "1 repeated edge merged", "weights ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      --directed => a b/b a => edges,2
      --undirected => % asym/a b/b a => edges,1
      --header => x y/a b => vertices,2
      --no-header => from to/a b => vertices,4
      --format METIS => 3 1/2/1 => vertices,3
      --largest-component => a b/b c/x y => vertices,3
      """)
  void readingFlagsChangeWhatIsRead(String flags, String text, String row) {
    assertThat(run("info - " + flags, text).lines()).contains(row);
  }

  @Test
  void formulasAreMarkedUnlessTheUserSaysOtherwise() {
    Result marked = run("bfs - --source =1+1", RISKY);

    assertThat(marked.lines())
        .containsExactly(
            "vertex,depth,parent",
            "-5,1,'=1+1",
            "'-x(1),2,@handle",
            "'=1+1,0,'=1+1",
            "@handle,1,'=1+1",
            "\"a,\"\"b\"\"\",3,'-x(1)");
    assertThat(marked.err()).contains("marked with '");
    assertThat(run("bfs - --source =1+1 --exact-names", RISKY).out()).doesNotContain("'");
    assertThat(run("bfs - --source =1+1 --spreadsheet-safe", RISKY).lines())
        .contains("'@handle,1,'=1+1", "-5,1,'=1+1");
  }

  @Test
  void jsonHasNamesAsExactStrings() throws IOException {
    assertThat(new ObjectMapper().readTree(run("bfs - --source 7 --json", "7 =x").out()).toString())
        .isEqualTo(
            "[{\"vertex\":\"7\",\"depth\":0,\"parent\":\"7\"},{\"vertex\":\"=x\",\"depth\":1,\"parent\":\"7\"}]");
  }

  @Test
  void aTerminalGetsAnAlignedTableWithoutControlCharacters() {
    Result result =
        run("bfs - --source a", new ByteArrayInputStream("a b\033[2J".getBytes(UTF_8)), true);

    assertThat(result.lines())
        .containsExactly("vertex    depth  parent", "a             0  a", "b\\x1b[2J      1  a");
  }

  @Test
  void aQuietRunIntoAFilePrintsNothing() {
    assertThat(run("bfs - --source a -o ~out.csv --quiet", "a b")).isEqualTo(new Result(0, "", ""));
    assertThat(folder.resolve("out.csv")).hasContent("vertex,depth,parent\na,0,a\nb,1,a");
  }

  @Test
  void statsHoldEachTrialAndEachWorker() throws IOException {
    JsonNode stats = stats("exf " + HARBOUR + " --trials 4 --workers 3");

    assertThat(stats.get("vertices").asInt()).isEqualTo(27);
    assertThat(stats.get("edges").asInt()).isEqualTo(42);
    assertThat(stats.get("load_ms").asDouble()).isPositive();
    assertThat(stats.get("trial_ms")).hasSize(4);
    assertThat(stats.get("workers"))
        .hasSize(3)
        .allMatch(w -> w.has("node") && w.has("tasks") && w.has("busy_ms"));
    assertThat(stats.get("retried_tasks").asInt(-1)).isZero();
  }

  @Test
  void slowWorkTimesOutAndShowsABarOnlyOnATerminal() throws IOException {
    for (boolean terminal : new boolean[] {true, false}) {
      try (PipedOutputStream silent = new PipedOutputStream()) {
        Result result =
            run("info - --timeout 2.5 -o ~out.csv", new PipedInputStream(silent), terminal);

        result.failsWith(3, "out of time after 2.5 s");
        assertThat(result.err().contains("\r\033[Kreading")).isEqualTo(terminal);
        assertThat(folder).isEmptyDirectory();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      info ~absent.txt => absent.txt: there is no such file
      info ~ => this is a folder
      info - --directed --undirected => exclude each other
      info - -o ~nowhere/out.csv => there is no folder
      exf - --workers 0 => workers
      exf - --trials 0 => --trials
      exf - --top -1 => --top
      exf - --timeout 0 => --timeout
      bfs - => --source
      bfs - --source nobody => "nobody"
      bsf - => Did you mean bfs?
      exf - --modifed => Did you mean --modified?
      """)
  void badUsageExitsTwo(String line, String words) {
    run(line, "a b").failsWith(2, words);
  }

  @Test
  void aStackTraceComesOnlyWhenAskedFor() {
    assertThat(run("info ~absent --debug").err()).contains("\tat ");
  }

  @Test
  void everyCommandsHelpEndsWithAnExample() {
    assertThat(run("--version").out()).startsWith("troupe ");
    assertThat(Main.parser().getSubcommands().keySet())
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(run(name + " --help").out())
                    .containsPattern("Example:\\s+troupe " + name));
  }

  @Test
  void helpFitsEightyColumnsAndListsEveryFlagWithItsWordsWhole() {
    Main.parser()
        .getSubcommands()
        .forEach(
            (name, parser) -> {
              String help = run(name + " --help").out();
              String unwrapped = help.replaceAll("\\s+", " ");

              assertThat(help.lines()).allMatch(line -> line.length() < 80);
              assertThat(parser.getCommandSpec().options())
                  .allSatisfy(
                      flag ->
                          assertThat(unwrapped)
                              .contains(flag.longestName(), flag.description()[0]));
            });
  }

  @Test
  void theUsageLineNamesTheFlagsThatAreRequired() {
    assertThat(run("index --help").out())
        .startsWith("Usage: troupe index [FLAGS] GRAPH -o INDEX\n");
  }

  @Test
  void helpPutsACommandsOwnFlagsFirst() {
    assertThat(run("distance --help").out())
        .startsWith("Usage: troupe distance [FLAGS] INDEX|GRAPH [SOURCE] [TARGET]\n")
        .containsSubsequence(
            "Flags:",
            "--nearest K",
            "Reading a graph:",
            "--directed",
            "Running:",
            "--workers",
            "Output:",
            "--json",
            "--help");
  }

  @Test
  void oneLongNameLeavesTheOtherRowsOfATableNarrow() {
    String name = "x".repeat(200);
    byte[] edges = ("a b\nb 東京\nb " + name).getBytes(UTF_8);

    assertThat(run("bfs - --source a --no-header", new ByteArrayInputStream(edges), true).lines())
        .containsExactly(
            "vertex  depth  parent",
            "a           0  a",
            "b           1  a",
            name + "  2  b",
            "東京        2  b");
  }
}
