package dev.troupe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a class of the tests in a JVM of its own. */
final class ChildJvm {
  private ChildJvm() {}

  /**
   * Runs {@code main} with the folder as its argument, and returns the lines that it has printed.
   * It must exit with 0.
   *
   * @param firstOnClassPath what hides the classes and resources of the tests' own class path
   */
  static List<String> run(
      Path folder, Class<?> main, List<Path> firstOnClassPath, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.add("-cp");
    command.add(
        Stream.concat(
                firstOnClassPath.stream().map(Path::toString),
                Stream.of(System.getProperty("java.class.path")))
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(List.of(main.getName(), folder.toString()));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      int status = process.waitFor();
      assertThat(status).as(Files.readString(err)).isZero();
      return Files.readAllLines(out, UTF_8);
    } finally {
      process.destroyForcibly();
    }
  }
}
