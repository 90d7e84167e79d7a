package dev.troupe.launch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.troupe.internal.DaemonThreads;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;

/** A real node process, and what it says. */
final class NodeUnderTest {
  final String address;

  private final Process process;
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final BlockingQueue<Optional<String>> unread = new LinkedBlockingQueue<>();

  NodeUnderTest(int port, ProcessBuilder builder) throws IOException {
    address = "127.0.0.1:" + port;
    process = builder.redirectErrorStream(true).start();
    DaemonThreads.run(this::readOutput);
  }

  int port() {
    return Integer.parseInt(address.substring(address.indexOf(':') + 1));
  }

  /** Waits until the node says something with these words. */
  String await(String words) throws InterruptedException {
    for (Optional<String> line = unread.take(); line.isPresent(); line = unread.take()) {
      if (line.get().contains(words)) {
        return line.get();
      }
    }
    throw new AssertionError(address + " ended without saying " + words);
  }

  /** How often the node has joined a cluster, which is once unless it had to start again. */
  long joinCount() {
    return log.stream().filter(line -> line.contains("is up")).count();
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  int exitStatus() throws InterruptedException {
    return process.waitFor();
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Echoes the node, so that the report of a failed test shows what each went through. */
  private void readOutput() {
    try (BufferedReader notices = process.inputReader(UTF_8)) {
      for (String line = notices.readLine(); line != null; line = notices.readLine()) {
        System.out.println(Instant.now() + " " + address + ": " + line);
        log.add(line);
        unread.add(Optional.of(line));
      }
    } catch (IOException killed) {
      // Killing a process closes its output.
    }
    unread.add(Optional.empty());
  }
}
