package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexAndDistanceTest extends CommandTest {
  @BeforeEach
  void index() {
    assertThat(run("index - --directed --weighted -o ~i", "a b 0.1/b c 0.2/a c 1/d c 1").err())
        .contains("in sampg order");
  }

  @Test
  void pairsAreAnsweredInTheOrderAsked() {
    assertThat(run("distance ~i --pairs -", "to,from/c,a/a,c/b,b").lines())
        .containsExactly("source,target,distance", "a,c,0.3", "c,a,inf", "b,b,0");
    assertThat(run("distance ~i c a --json").out()).contains("\"distance\":null");
  }

  @Test
  void aPathHasARowPerVertex() {
    assertThat(run("distance ~i --pairs - --path", "a c/c a").lines())
        .containsExactly(
            "source,target,distance,step,vertex",
            "a,c,0.3,0,a",
            "a,c,0.3,1,b",
            "a,c,0.3,2,c",
            "c,a,inf,,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance ~i", "distance ~g.txt --directed --weighted"})
  void anIndexAndItsGraphGiveTheSameTables(String command) throws IOException {
    write("g.txt", "a b 0.1/b c 0.2/a c 1/d c 1");
    write("to.txt", "d/c/b");
    String table = command + " --sources - --targets ~to.txt";

    assertThat(run(table, "a").lines())
        .containsExactly("source,target,distance", "a,d,inf", "a,c,0.3", "a,b,0.1");
    assertThat(run(table + " --within 0.3", "a").lines())
        .containsExactly("source,target,distance", "a,c,0.3", "a,b,0.1");
    assertThat(run(command + " --sources - --nearest 2", "d/a").lines())
        .containsExactly("source,target,distance", "d,d,0", "d,c,1", "a,a,0", "a,b,0.1");
    assertThat(run(command + " a c --path").lines()).endsWith("a,c,0.3,1,b", "a,c,0.3,2,c");
    assertThat(stats(command + " --sources ~to.txt --trials 3").get("trial_ms")).hasSize(3);
    run(table, "a/x").failsWith(2, "<stdin>:2:", "\"x\"");
    run(table, "").failsWith(2, "<stdin>", "lists no vertex");
    run(table + " --within -1", "a").failsWith(2, "--within");
    run(table + " --nearest 0", "a").failsWith(2, "--nearest");
    run(command + " a b --within 1").failsWith(2, "--sources");
  }

  @Test
  void aSearchTakesSeveralSourcesADepthAndReversedArcs() throws IOException {
    write("g.txt", "a b/b c/c d/e d");

    assertThat(
            run("bfs ~g.txt --directed --source e --sources - --max-depth 1 --verify", "a").lines())
        .containsExactly("vertex,depth,parent", "a,0,a", "b,1,a", "d,1,e", "e,0,e");
    assertThat(run("bfs ~g.txt --directed --source c --reverse").lines())
        .containsExactly("vertex,depth,parent", "a,2,b", "b,1,c", "c,0,c");
  }

  @Test
  void faultsNameTheirLines() {
    run("distance ~i --pairs - -o ~out.csv", "a b/a x").failsWith(2, "<stdin>:2:", "\"x\"");
    run("distance ~i a").failsWith(2, "two vertices");
    run("distance " + HARBOUR + " a b").failsWith(2, "no vertex \"a\"");
    run("distance ~i a b --undirected").failsWith(2, "this is an index");
    run("index - --trees 2000000000 -o ~i", "a b").failsWith(2, "65,536");
    run("info ~i").failsWith(2, "but an index");
    run("index - --weighted -o ~i", "a b 1/b c -2").failsWith(2, "<stdin>:2:", "negative");
    run("index - --weighted -o ~i", "a b 1/b c").failsWith(2, "<stdin>:2:", "no weight");
    run("index - --order degree --trees 3 -o ~i", "a b").failsWith(2, "--order sampg");
  }

  @Test
  void aWeightWithMoreDigitsThanAreKeptIsReported() {
    assertThat(run("index - --weighted -o ~i", "a b 9007199254740993").err()).contains("rounded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--order degree",
        "--order closeness",
        "--order random",
        "--trees 1",
        "--trees-per-step 0",
        "--max-trees 2",
        "--counters 3",
        "--random-seed 2"
      })
  void eachSettingChangesTheSizeButNoDistance(String flag) throws IOException {
    run("generate grid --rows 12 --columns 12 -o ~g.txt").lines();
    long plain = stats("index ~g.txt --order sampg -o ~i").get("label_entries").asLong();

    assertThat(
            stats("index ~g.txt -o ~i " + (flag.contains("order") ? "" : "--order sampg ") + flag)
                .get("label_entries")
                .asLong())
        .isNotEqualTo(plain);
    assertThat(run("distance ~i 0 143").lines()).contains("0,143,22");
  }

  @Test
  void anyNumberOfWorkersWritesTheSameBytes() {
    run("generate holme-kim -n 5000 --attach 3 -p 0.3 -o ~g.txt").lines();
    run("index ~g.txt --workers 1 --bit-parallel 8 -o ~one").lines();
    run("index ~g.txt --workers 5 --bit-parallel 8 -o ~five").lines();

    assertThat(folder.resolve("five")).hasSameBinaryContentAs(folder.resolve("one"));
  }

  @Test
  void aBuildThatOutgrowsTheHeapOrIsStoppedLeavesTheOldIndex() throws Exception {
    run("generate grid --rows 200 --columns 250 -o ~grid.tgraph").lines();
    String quadratic = "index ~grid.tgraph --order degree -o ~i";

    runProcess(process(quadratic, "-Xmx96m")).failsWith(3, "out of memory", "--order", "-Xmx");
    Process stopped = process(quadratic).start();
    WithNodes.awaitCondition(() -> folder.toFile().list().length == 3);
    stopped.destroy();
    stopped.waitFor();

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("i", "grid.tgraph");
    assertThat(run("distance ~i a c").lines()).contains("a,c,0.3");
  }
}
