package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;

/** A real node process, and what it says. */
final class NodeUnderTest {
  final String address;

  private final Process process;
  private final BufferedReader notices;

  NodeUnderTest(int port, ProcessBuilder builder) throws IOException {
    address = "127.0.0.1:" + port;
    process = builder.redirectErrorStream(true).start();
    notices = process.inputReader(UTF_8);
  }

  /** Waits until the node says something with these words. */
  String await(String words) throws IOException {
    for (String line = notices.readLine(); line != null; line = notices.readLine()) {
      if (line.contains(words)) {
        return line;
      }
    }
    throw new AssertionError(address + " ended without saying " + words);
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }
}
