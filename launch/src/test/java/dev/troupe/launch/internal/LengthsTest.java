package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LengthsTest extends CommandTest {

  private static final String ROADS = "from,to,length/A,B,100.5/B,C,100.25/A,C,250/C,D,";

  @Test
  void infinityClosesARoadAndKeepsItsEnds() throws IOException {
    write("roads.csv", ROADS + "inf/A,C,Infinity");

    Result result = run("distance ~roads.csv A D --weighted");

    assertThat(result.lines()).endsWith("A,D,inf");
    assertThat(result.err())
        .contains("2 edges of length inf closed")
        .doesNotContain("merged", "warning");
    assertThat(run("convert ~roads.csv ~roads.tgraph").err())
        .contains("warning", "left out as closed");
    assertThat(run("distance ~roads.tgraph A C --weighted").lines()).endsWith("A,C,200.75");
    run("exf ~roads.csv --weighted").failsWith(2, "roads.csv:5", "not finite");
  }

  @Test
  void negativeInfinityIsNoLength() throws IOException {
    write("roads.csv", ROADS + "-inf");

    run("distance ~roads.csv A D --weighted").failsWith(2, "roads.csv:5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"distance ~roads.csv A C", "index ~roads.csv -o ~roads.index", "glr ~roads.csv"})
  void aLengthThatWouldSpoilTheOthersIsRefusedAtItsLine(String command) throws IOException {
    write("roads.csv", ROADS + "1e30");

    run(command + " --weighted").failsWith(2, "roads.csv:5", "1e30", "write inf");
  }

  @Test
  void withoutALineItsEdgeIsNamed() throws IOException {
    write("roads.csv", ROADS + "1e30");
    run("convert ~roads.csv ~roads.tgraph").lines();

    run("distance ~roads.tgraph A C --weighted")
        .failsWith(2, "roads.tgraph", "from \"C\" to \"D\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e15", "1e-30"})
  void anExtremeLengthIsTakenIfTheOrdinaryOnesStayRight(String length) throws IOException {
    write("roads.csv", ROADS + length);

    assertThat(run("distance ~roads.csv A C --weighted").lines()).endsWith("A,C,200.75");
  }
}
