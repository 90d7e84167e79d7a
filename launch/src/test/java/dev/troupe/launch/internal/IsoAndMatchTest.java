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
  void aTimeoutKeepsTheRowsOfFinishedPatternsAndNamesTheOneInHand() {
    run("generate grid --rows 1 --columns 14 -o ~path.txt").lines();
    run("generate complete -n 80 -o ~dense.txt").lines();

    Result result = run("match ~wedge ~path.txt ~dense.txt --count --timeout 4");

    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out().lines())
        .containsExactly("pattern,count", folder.resolve("wedge") + "," + 80 * 79 * 78);
    assertThat(result.err()).contains("out of time", "counting for " + folder.resolve("path.txt"));
  }

  @Test
  void placesAreCountedListedAndTold() {
    assertThat(run("match ~triangle " + HARBOUR + " --count").err())
        .contains("78 maps in 13 places");
    assertThat(run("match ~triangle " + HARBOUR + " --unique --all").lines()).hasSize(1 + 13 * 3);
    assertThat(run("match ~wedge - --per-vertex", "a b/b c/b d").lines())
        .map(line -> line.substring(line.indexOf(',') + 1))
        .containsExactly("vertex,count", "a,2", "b,3", "c,2", "d,2");
    run("match ~wedge ~wedge --per-vertex --limit 1").failsWith(2, "--limit");
  }

  @Test
  void onlyTheTargetsWithAMatchGetRowsPatternByPattern() throws IOException {
    write("double.lg", "t # 0/v 0 C/v 1 O/e 0 1 2");
    write("single.lg", "t # 0/v 0 C/v 1 O/e 0 1 1");
    String molecules =
        "t # methanol/v 0 C/v 1 O/e 0 1 1/t # helium/v 0 He/t # dioxide/v 0 O/v 1 C/v 2 O/e 0 1 2/e 1 2 2";

    assertThat(run("match ~double.lg ~single.lg - --count", molecules).lines())
        .containsExactly(
            "pattern,target,count",
            folder.resolve("double.lg") + ",dioxide,2",
            folder.resolve("single.lg") + ",methanol,1");
    assertThat(run("match ~triangle -", molecules).status()).isEqualTo(4);
    run("iso ~double.lg -", molecules).failsWith(2, "<stdin>:5: a second graph");
  }

  @Test
  void aColumnOfLabelsMustBeInSomeFile() throws IOException {
    write("kinds.csv", "source,target,kind/a,b,red/b,c,blue");

    assertThat(
            run("iso ~kinds.csv - --edge-label-column kind", "source,target,kind/x,y,blue/y,z,red")
                .lines())
        .contains("a,z");
    assertThat(run("match ~wedge ~kinds.csv --edge-label-column kind").err())
        .contains("warning", "edge labels ignored");
    run("match ~kinds.csv ~wedge --edge-label-column kind").failsWith(2, "the second has none");
    run("match ~kinds.csv ~kinds.csv --edge-label-column colour")
        .failsWith(2, "\"colour\"", "\"kind\"");
  }

  @Test
  void theSummaryNamesTheColumnOfEdgeLabelsAsUsed() {
    assertThat(run("match ~wedge - --edge-label-column 3", "a b 1/b c 2").err())
        .contains("labels in column 3")
        .doesNotContain("not used", "weights ignored");
  }

  @Test
  void convertDoesNotReadTheColumnOfEdgeLabelsAsWeights() {
    run("convert - ~bonds.tgraph --edge-label-column 3", "a b 1/b c ar").lines();

    assertThat(run("iso - ~bonds.tgraph --edge-label-column 3", "q r 1/p q ar").lines())
        .containsExactly("vertex,image", "p,c", "q,b", "r,a");
  }

  @Test
  void labelsThatAreIgnoredOrAbsentInManyTargetsAreTold() throws IOException {
    write("double.lg", "v 0 C/v 1 O/e 0 1 2");
    write("both.lg", "v 0 C/v 1 O/v 2 O/e 0 1 2/e 0 2 1");
    String decimals = "t # a/v 0 C/v 1 O/e 0 1 2.0/t # b/v 0 C/v 1 O/e 0 1 1.0";
    String mixed = "t # a/v 0 C/v 1 O/e 0 1 2/t # bare/v 0 C/v 1 O/e 0 1";

    assertThat(run("match ~double.lg -", decimals).err())
        .contains("no edge has the label \"2\"", "\"2.0\"");
    assertThat(run("match ~wedge -", decimals).err())
        .contains("vertex labels ignored", "edge labels ignored");
    assertThat(run("match ~double.lg -", mixed).err())
        .contains("edge labels ignored in 1 target without any");
    assertThat(run("match ~both.lg -", mixed).err())
        .contains("both.lg and the target \"bare\": ", "the second has none");
  }

  @Test
  void theEmptyPatternNeedsNoLabelsInItsTarget() throws IOException {
    write("empty.lg", "t # nothing");

    assertThat(run("match ~empty.lg ~wedge --count").lines().get(1)).endsWith(",1");
  }

  @Test
  void motifsAreListedWithTheirNamesAndZeros() {
    assertThat(run("motifs ~triangle --size 3").lines())
        .containsExactly("motif,name,count", "0-1 0-2,wedge,0", "0-1 0-2 1-2,triangle,1");
    assertThat(run("motifs ~arcs --size 3").lines()).hasSize(14).contains("0>1 1>2,chain,1");
    run("motifs ~arcs --size 5").failsWith(2, "--undirected");
    run("motifs ~wedge --size 6").failsWith(2, "3 to 5");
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

  @Test
  void targetsOfOneNameAreWarnedOf() throws IOException {
    write("p.lg", "t # p/v 0 C");
    write("same.lg", "t # a/v 0 C/t # b/v 0 C/t # a/v 0 C");
    write("distinct.lg", "t # ab/v 0 C/t # ba/v 0 C");

    assertThat(run("match ~p.lg ~same.lg -q").err()).contains("several graphs are named \"a\"");
    assertThat(run("match ~p.lg ~distinct.lg -q").err()).isEmpty();
  }

  @Test
  void aLabelOfTwoWordsIsWarnedOfAndADegreeIsNot() throws IOException {
    write("vertex.lg", "t # g/v 0 amino acid");
    write("edge.lg", "t # g/v 0 C/v 1 O/e 0 1 double bond");
    write("degree.lg", "t 2 1/v 0 7 1/v 1 7 1/e 0 1");

    assertThat(run("info ~vertex.lg -q").err()).contains("vertex.lg:2: ", "\"acid\" is not read");
    assertThat(run("info ~edge.lg -q").err()).contains("edge.lg:4: ", "\"bond\" is not read");
    assertThat(run("info ~degree.lg -q").err()).isEmpty();
  }
}
