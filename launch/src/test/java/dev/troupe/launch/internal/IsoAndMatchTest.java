package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IsoAndMatchTest extends CommandTest {
  @BeforeEach
  void writeGraphs() throws IOException {
    write("wedge", "a b/b c");
    write("triangle", "0 1/1 2/2 0");
    write("arcs", "# Directed graph/z y/y x");
  }

  @Test
  void aGraphThatSaysNothingFollowsTheOtherAndTwoThatDisagreeAreRefused() {
    assertThat(run("iso ~wedge ~arcs").lines())
        .containsExactly("vertex,image", "a,z", "b,y", "c,x");
    run("iso ~arcs -", "% sym/1 2/2 3").failsWith(2, "--directed");
    assertThat(run("iso ~arcs - --undirected", "% sym/1 2/2 3").lines()).contains("y,2");
  }

  @Test
  void aNoGivesItsReasonAndExitsFour() throws IOException {
    write("star", "0 1/0 2/0 3");
    Result result = run("iso ~star -", "a b/b c/c d");

    assertThat(result.status()).isEqualTo(4);
    assertThat(result.err()).contains("their degrees differ");
  }

  @Test
  void labelsPinTheMapping() throws IOException {
    write("a.csv", "vertex,label/a,red/b,red/c,blue");
    write("b.txt", "0 blue/1 red/2 green");

    assertThat(
            run("iso ~wedge ~wedge --labels-a ~a.csv --labels-b -", "a blue/b red/c red").lines())
        .containsExactly("vertex,image", "a,c", "b,b", "c,a");
    assertThat(
            run("match ~wedge ~triangle --pattern-labels ~a.csv --target-labels ~b.txt").status())
        .isEqualTo(4);
    assertThat(run("match ~wedge ~triangle --target-labels ~b.txt --count").lines().get(1))
        .endsWith(",6");
    run("match ~wedge ~triangle --pattern-labels ~a.csv").failsWith(2, "has none");
    run("iso ~wedge ~wedge --labels-a -", "a x/b y").failsWith(2, "\"c\"");
  }

  @Test
  void patternsAreAnsweredInTheOrderGiven() {
    assertThat(run("match ~wedge ~triangle ~triangle --count --induced").lines())
        .containsExactly(
            "pattern,count", folder.resolve("wedge") + ",0", folder.resolve("triangle") + ",6");
    Result oneAbsent = run("match ~wedge ~triangle ~triangle --induced");
    assertThat(oneAbsent.status()).isEqualTo(4);
    assertThat(oneAbsent.out()).hasLineCount(4);
  }

  @Test
  void allListsEachMapOnceUpToTheLimit() {
    assertThat(run("match ~wedge ~triangle --all --trials 2").lines())
        .hasSize(1 + 6 * 3)
        .doesNotHaveDuplicates();
    assertThat(run("match ~wedge ~triangle --all --limit 2").lines()).hasSize(1 + 2 * 3);
    assertThat(run("match ~wedge ~triangle --count --limit 2").lines().get(1)).endsWith(",2");
  }

  @Test
  void runningOutOfTimeIsNoAnswer() {
    run("generate grid --rows 1 --columns 14 -o ~path.txt").lines();
    run("generate complete -n 80 -o ~dense.txt").lines();

    run("match ~wedge ~path.txt ~dense.txt --count --timeout 1").failsWith(3, "out of time");
  }

  @Test
  void anEndlessListEndsQuietlyWhenItsReaderLeaves() throws Exception {
    run("generate complete -n 300 -o ~dense.txt").lines();
    Process process = process("match ~triangle ~dense.txt --all", "-Xmx48m").start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(out.lines().limit(3_000_000).count()).isEqualTo(3_000_000);
    }

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }
}
