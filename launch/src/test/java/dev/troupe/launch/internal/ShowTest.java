package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Tests {@code --show} and {@code --vertex-table}. */
class ShowTest extends CommandTest {
  private static final String GRAPH = "~ward.csv --vertex-table ~staff.csv";

  @BeforeEach
  void writeFiles() throws IOException {
    write("ward.csv", "from,to/al,bo/bo,cy");
    write("staff.csv", "id,role,age/al,nurse,031/bo,=cmd(),");
  }

  @Test
  void attributesFollowTheResultAndStayText() {
    assertThat(run("bfs " + GRAPH + " --source al --show age,role").lines())
        .containsExactly(
            "vertex,depth,parent,age,role", "al,0,al,031,nurse", "bo,1,al,,'=cmd()", "cy,2,bo,,");
  }

  @Test
  void theyStayWithTheGraphThroughRankAndConvert() {
    run("rank " + GRAPH + " --by degree -o ~ranked.gexf").lines();
    run("convert ~ranked.gexf ~ranked.tgraph").lines();

    assertThat(run("components ~ranked.tgraph --show role,degree").lines())
        .contains("al,0,nurse,1");
  }

  @Test
  void anUnknownAttributeIsNamedBesideThoseThatThereAre() {
    run("exf " + GRAPH + " --show ward").failsWith(2, "\"ward\"", "\"role\" and \"age\"");
    run("exf ~ward.csv --show role").failsWith(2, "--vertex-table");
  }

  @Test
  void theTableIsAnInputThatNoOutputMayReplace() {
    run("exf " + GRAPH + " -o ~staff.csv").failsWith(2, "would replace the input");
  }
}
