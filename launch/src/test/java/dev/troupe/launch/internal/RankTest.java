package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankTest extends CommandTest {
  private static final String BARBELL = "a b/b c/a c/c d/d e/e f/d f";

  @Test
  void theColumnsComeAsAskedAndTheFirstSetsTheOrder() {
    assertThat(run("rank - --by betweenness,degree,core --top 3", BARBELL).lines())
        .containsExactly("vertex,betweenness,degree,core", "c,6,3,2", "d,6,3,2", "a,0,2,2");
    assertThat(run("rank - --by closeness --top 1", BARBELL).lines()).endsWith("c," + 5.0 / 7);
    assertThat(run("rank - --by outbreak --beta 1 --directed", "a b/b c").lines())
        .endsWith("a,3", "b,2", "c,1");
  }

  @Test
  void theDefaultScoresAreThoseThatAreCheap() {
    assertThat(run("rank " + HARBOUR).lines())
        .startsWith(
            "vertex,exf,glr,outbreak,degree,core,pagerank,eigenvector,closeness,betweenness");
    run("generate gnm -n 150000 -m 10 -o ~g.tgraph").lines();

    Result large = run("rank ~g.tgraph --top 1");

    assertThat(large.lines()).startsWith("vertex,exf,outbreak,degree,core,pagerank,eigenvector");
    assertThat(large.err()).contains("left out as slow on this graph: glr, closeness, betweenness");
  }

  @Test
  void aSampleIsNamedAndIsTheSameForAnyNumberOfWorkers() {
    String sampled = "rank " + HARBOUR + " --by betweenness,closeness --samples 5 --workers ";

    Result one = run(sampled + 1);

    assertThat(one.err()).contains("estimated from 5 vertices");
    assertThat(one.lines())
        .isEqualTo(run(sampled + 3).lines())
        .isNotEqualTo(run("rank " + HARBOUR + " --by betweenness,closeness").lines());
  }

  @Test
  void repeatedContactsAddUpAndANegativeOneNamesItsLine() {
    String rest = "/b c 1/c d 4/b d 2";

    assertThat(run("rank - --by exf --weighted", "a b 1/a b 2" + rest).lines())
        .isEqualTo(run("exf - --weighted", "a b 3" + rest).lines())
        .isNotEqualTo(run("exf - --weighted", "a b 1" + rest).lines());
    for (String command : List.of("rank", "exf", "spread", "report -o ~page.html")) {
      run(command + " - --weighted", "a b 1/b c -2").failsWith(2, "<stdin>:2:", "-2");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      g.graphml => <node id="&#60;b&#62;"><data key="degree">2</data><data key="closeness">1</data></node>
      g.gexf => <attvalue for="degree" value="2"/><attvalue for="closeness" value="1"/>
      """)
  void aGraphFileHoldsTheScoresAndTheWeights(String name, String attributes) throws IOException {
    run("rank - --by degree,closeness -o ~" + name, "a <b> 3/<b> c 0.5").lines();

    assertThat(folder.resolve(name)).content().contains(attributes);
    assertThat(run("distance ~" + name + " a c --weighted").lines()).endsWith("a,c,3.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      --by fame => fame
      --by core,core => only once
      --weighted --no-weights => exclude each other
      --samples 0 => 1 or more
      --top 1 -o ~g.gexf => written whole
      """)
  void aWrongFlagIsRefused(String flags, String words) {
    run("rank - " + flags, BARBELL).failsWith(2, words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aGraphFileCanLeaveOutWeightsThatCannotBeRead() {
    String table = "source,target,weight/a,b,1/b,c,NA";

    run("rank - --by degree -o ~g.gexf", table).failsWith(2, "<stdin>:3:", "--no-weights");
    run("rank - --by degree -o ~g.gexf --no-weights", table).lines();

    assertThat(folder.resolve("g.gexf")).content().contains("<edge ").doesNotContain("weight");
  }
}
