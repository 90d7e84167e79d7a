package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this JVM. In a line, "~" stands for the test's folder. */
abstract class CommandTest {
  record Result(int status, String out, String err) {
    List<String> lines() {
      assertThat(status).as(err).isZero();
      return out.lines().toList();
    }

    void failsWith(int expected, String... words) {
      assertThat(status).as(err).isEqualTo(expected);
      assertThat(err).contains(words).doesNotContain("\tat ");
      assertThat(out).isEmpty();
    }
  }

  static final String HARBOUR = "examples/harbour.csv";

  @TempDir Path folder;

  /** Writes a file in which "/" stands for a line end. */
  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('/', '\n') + "\n");
  }

  Result run(String line) {
    return run(line, "");
  }

  Result run(String line, String input) {
    return run(line, new ByteArrayInputStream(input.replace('/', '\n').getBytes(UTF_8)), false);
  }

  Result run(String line, InputStream in, boolean terminal) {
    return run(line, in, terminal, terminal);
  }

  Result run(String line, InputStream in, boolean outIsTerminal, boolean errIsTerminal) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new StandardStreams(
                in, out, new PrintStream(err, true, UTF_8), outIsTerminal, errIsTerminal),
            words(line));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  String[] words(String line) {
    return Stream.of(line.split(" "))
        .map(word -> word.replace("~", folder + File.separator))
        .toArray(String[]::new);
  }

  /** The statistics of a run that must succeed. */
  JsonNode stats(String line) throws IOException {
    run(line + " --stats ~stats.json").lines();
    return new ObjectMapper().readTree(folder.resolve("stats.json").toFile());
  }

  /** The command as a process of its own, on this test's class path. */
  ProcessBuilder process(String line, String... jvmOptions) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words(line)));
    return new ProcessBuilder(command);
  }

  Result runProcess(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }
}
