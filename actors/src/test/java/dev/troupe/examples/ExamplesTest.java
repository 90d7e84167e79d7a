package dev.troupe.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.Node;
import dev.troupe.Settings;
import dev.troupe.testing.Ports;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesTest {
  private static final String HARBOUR = "../launch/examples/harbour.csv";

  @Test
  void eachExampleRuns() throws IOException {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (Node node = Node.start(Settings.defaults().port(Ports.free()))) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      FacadeExample.main(new String[] {HARBOUR});
      OwnCodeExample.main(new String[] {HARBOUR});
      BuildingExample.main(new String[0]);
      ActorExample.main(new String[] {HARBOUR});
      ClusterExample.main(new String[] {HARBOUR, node.address()});
    } finally {
      System.setOut(usual);
    }

    assertThat(printed.toString(UTF_8).lines())
        .contains("Square is 4.0 from Fish Market", "Mill reaches 27", "13 triangles")
        .contains("Square leads, in 5.0 triangles")
        .containsSequence("3 vertices, 1 edges", "4 vertices, 3 edges", "2 vertices, 1 edges");
  }

  @ParameterizedTest
  @CsvSource({
    "library, FacadeExample",
    "library, BuildingExample",
    "library, ActorExample",
    "library, ClusterExample",
    "own-algorithms, Triangles",
    "own-algorithms, Katz",
    "own-algorithms, OwnCodeExample"
  })
  void theManualQuotesTheWholeProgram(String page, String name) throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/troupe/examples", name + ".java"));

    assertThat(Files.readString(Path.of("../docs", page + ".md")))
        .contains("```java\n" + source.substring(source.indexOf("import ")) + "```");
  }
}
