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
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static final String HARBOUR = "../launch/examples/harbour.csv";

  @Test
  void eachExampleRuns() throws IOException {
    PrintStream usual = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (Node node = Node.start(Settings.defaults().port(Ports.free()))) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      FacadeExample.main(new String[] {HARBOUR});
      ActorExample.main(new String[] {HARBOUR});
      ClusterExample.main(new String[] {HARBOUR, node.address()});
    } finally {
      System.setOut(usual);
    }

    assertThat(printed.toString(UTF_8).lines())
        .contains("Square is 4.0 from Fish Market", "Mill reaches 27", "13 triangles");
  }

  @Test
  void theManualQuotesOnlyTheExamples() throws IOException {
    String sources = "";
    for (String name : List.of("Facade", "Actor", "Cluster")) {
      sources +=
          Files.readString(Path.of("src/test/java/dev/troupe/examples", name + "Example.java"));
    }
    List<String> quoted =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/library.md")))
            .results()
            .map(block -> block.group(1).replaceAll("\\s", ""))
            .toList();

    assertThat(quoted).hasSize(3);
    assertThat(sources.replaceAll("\\s", "")).contains(quoted);
  }
}
