package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.Graphs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest extends CommandTest {
  private static final String HOSTILE = "</script><script>console.error('ran')</script><img src=x>";

  @Test
  void spreadTakesItsFlags() throws IOException {
    assertThat(run("spread - --directed --beta 1", "a b/b c").lines())
        .containsExactly("vertex,outbreak", "a,3", "b,2", "c,1");
    String mill = "spread " + HARBOUR + " --vertices - ";
    assertThat(run(mill + "--runs 1", "Mill").lines().get(1)).matches("Mill,\\d+");
    assertThat(run(mill + "--workers 1", "Mill").lines())
        .hasSize(2)
        .isEqualTo(run(mill + "--workers 3", "Mill").lines())
        .isNotEqualTo(run(mill + "--random-seed 2", "Mill").lines());
    run("spread - --beta 2", "a b").failsWith(2, "from 0 to 1");
  }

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
    run("report ~g.tgraph -o ~page.html").lines();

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
    assertThat(Pattern.compile("<canvas").matcher(body).results()).hasSize(6);
  }
}
