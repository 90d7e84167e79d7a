package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What only a process of its own can show. */
class ProcessTest extends CommandTest {
  @BeforeEach
  void generate() {
    run("generate gnm -n 200000 -m 2000000 -o ~g.tgraph").lines();
  }

  @Test
  void tooSmallAHeapIsNamedWithItsCure() throws Exception {
    Map<String, String> causes =
        Map.of("-Xmx16m", "needs the whole graph", "-Xmx64m", "out of memory");
    for (String heap : causes.keySet()) {
      Result result = runProcess(process("glr ~g.tgraph -o ~out.csv --quiet", heap));

      result.failsWith(3, causes.get(heap), "JAVA_OPTS=-Xmx");
      assertThat(result.err()).hasLineCount(1);
      assertThat(folder.toFile().list()).containsExactly("g.tgraph");
    }
  }

  @Test
  void aReaderThatLeavesEarlyEndsTheRunQuietly() throws Exception {
    Process process = process("bfs ~g.tgraph --source 0").start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(out.readLine()).isEqualTo("vertex,depth,parent");
    }

    assertThat(process.getErrorStream()).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFile() throws Exception {
    write("out.txt", "old");
    ProcessBuilder limited = process("convert ~g.tgraph ~out.txt");
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));

    runProcess(limited).failsWith(3, "out.txt: cannot write");
    assertThat(folder.resolve("out.txt")).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aFullDiskExitsThree() {
    Assumptions.assumeTrue(Files.exists(Path.of("/dev/full")));

    run("info ~g.tgraph -o /dev/full").failsWith(3, "/dev/full: cannot write");
  }
}
