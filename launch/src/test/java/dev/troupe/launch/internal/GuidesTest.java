package dev.troupe.launch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows the guides. In a {@code console} block, a line that begins with "$ " is a command, and
 * the lines below it must be among those that it prints on a terminal, in that order.
 */
class GuidesTest extends CommandTest {
  private static final String TROUPE = "troupe ";
  private static final String JAVA = "java -cp '../../lib/*' ";

  @ParameterizedTest
  @ValueSource(strings = {"vaccination", "depots", "motifs"})
  void eachCommandPrintsWhatTheGuideShows(String topic) throws IOException, InterruptedException {
    String guide = Files.readString(Path.of("../docs/guide-" + topic + ".md"));
    try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of("examples"))) {
      for (Path example : examples) {
        Files.copy(example, folder.resolve(example.getFileName()));
      }
    }
    for (String program : blocks(guide, "java")) {
      String name = program.replaceFirst("(?s).*?public final class (\\w+).*", "$1");
      Files.writeString(folder.resolve(name + ".java"), program);
    }
    List<List<String>> steps =
        Stream.of(String.join("", blocks(guide, "console")).split("(?m)^\\$ "))
            .skip(1)
            .map(step -> step.lines().toList())
            .toList();

    assertThat(steps).hasSizeGreaterThan(3);
    for (List<String> step : steps) {
      Result result = execute(step.get(0));

      assertThat(result.status()).as(result.err()).isZero();
      assertThat(result.err()).doesNotContain("warning");
      if (step.size() > 1) {
        assertThat(
                withoutPadding(
                    (result.out() + result.err()).replace(folder + File.separator, "").lines()))
            .as(step.get(0))
            .containsSubsequence(withoutPadding(step.stream().skip(1)));
      }
    }
  }

  private Result execute(String command) throws IOException, InterruptedException {
    // Every file is in the test's folder.
    String line = command.replaceAll(" (?=[\\w-]+\\.[a-z]+\\b)", " ~");
    if (line.startsWith(TROUPE)) {
      // On a terminal, standard error would get a progress bar whenever the machine is slow.
      return run(line.substring(TROUPE.length()), InputStream.nullInputStream(), true, false);
    }
    assertThat(line).startsWith(JAVA);
    ProcessBuilder java = process(line.substring(JAVA.length()));
    java.command().remove(Main.class.getName());
    return runProcess(java);
  }

  /** A column of file names is wider here, where they begin with the test's folder. */
  private static List<String> withoutPadding(Stream<String> lines) {
    return lines.map(line -> line.replaceAll(" +", " ")).toList();
  }

  private static List<String> blocks(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
