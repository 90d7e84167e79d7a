package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.Graphs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends CommandTest {
  private static final String HOSTILE = "</script><script>console.error('ran')</script><img src=x>";

  @Test
  void columnsCanBePickedByNameOrNumber() {
    String table = "Survey 2020/km;when;callee;caller/2,5;May;b;a";

    assertThat(
            run(
                    "convert - - --source-column Caller --target-column callee --weight-column km --directed",
                    table)
                .lines())
        .endsWith("a b 2.5");
    assertThat(run("convert - - --source-column 3 --target-column 1 --directed", "1 x 2").lines())
        .endsWith("2 1");
    assertThat(run("convert - - --delimiter space --decimal-mark point", "a,b c,d 1,000").lines())
        .endsWith("\"a,b\" \"c,d\" 1000");
    run("info - --source-column who", "from,to/a,b")
        .failsWith(2, "\"who\" is no column", "\"from\" and \"to\"");
  }

  @Test
  void theVerdictNamesTheScoresThatCannotBeToldApart() {
    String star =
        IntStream.range(0, 30).mapToObj(leaf -> "hub " + leaf).collect(Collectors.joining("/"));

    assertThat(run("report - -o ~page.html --beta 0.3", star).err())
        .contains("agrees best", "cannot be told apart from", "beta 0.3");
    assertThat(run("report - -o ~page.html --beta 1", star).err()).contains("no ranking to choose");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"complete -n 1", "holme-kim -n 30 --attach 2 -p 0.5", "kronecker --scale 11"})
  void thePageDrawsItselfWithoutAnErrorAndNamesStayText(String model) throws Exception {
    Optional<Path> chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(bin -> Path.of(bin, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(chromium.isPresent(), "there is no chromium on the PATH");
    run("generate " + model + " -o ~g.tgraph").lines();
    Graph plain = Graphs.read(folder.resolve("g.tgraph"));
    GraphBuilder named = Graph.undirected().vertex(HOSTILE + 0);
    CsrGraph.of(plain).forEachEdge((v, w, weight) -> named.edge(HOSTILE + v, HOSTILE + w));
    Graphs.write(named.build(), folder.resolve("g.tgraph"));
    Files.writeString(
        folder.resolve("staff.tsv"), "id\t<img src=y>\n" + HOSTILE + "0\t<img src=z>\n");
    run("report ~g.tgraph -o ~page.html --vertex-table ~staff.tsv").lines();

    String flags =
        "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --enable-logging=stderr --user-data-dir=~profile --dump-dom"
            + ("root".equals(System.getProperty("user.name")) ? " --no-sandbox" : "");
    Path log = folder.resolve("log");
    String page =
        runProcess(
                new ProcessBuilder(words(chromium.get() + " " + flags + " file://~page.html"))
                    .redirectError(log.toFile()))
            .out();

    assertThat(Files.readAllLines(log, ISO_8859_1)).noneMatch(line -> line.contains("CONSOLE"));
    String body = page.substring(page.indexOf("<body"), page.indexOf("</main>"));
    assertThat(body)
        .contains("data-drawn=\"all\"", "&lt;/script&gt;&lt;script&gt;")
        .doesNotContain("<img", "<script");
    assertThat(body).contains("&lt;img src=y&gt;", "the order of the contacts");
    assertThat(Pattern.compile("<svg").matcher(body).results())
        .hasSize(model.startsWith("kronecker") ? 4 : 5);
  }

  @Test
  void thePageAdvisesWeightsOnlyForAScoreThatUsedThem() {
    run("report - -o ~page.html --weighted", "a b 1/b c 2/c a 3/c d 4").lines();

    assertThat(folder.resolve("page.html"))
        .content()
        .contains("\"--by exf --weighted\"", "\"--by degree\"");
  }
}
