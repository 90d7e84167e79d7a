package dev.troupe.bench.internal;

import dev.troupe.Node;
import dev.troupe.Settings;
import dev.troupe.job.JobFailedException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A cluster of node processes on the loopback interface. They are killed when this is closed or the
 * benchmark exits.
 */
public final class LoopbackNodes implements AutoCloseable {
  private final BenchContext bench;
  private final int workers;
  private final String heap;
  private final List<String> flags;
  private final int[] ports;
  private final Process[] processes;

  public LoopbackNodes(BenchContext bench, int count, int workers) throws Exception {
    this(bench, count, workers, "3g", List.of());
  }

  /** Every node gets this heap and these further flags. */
  public LoopbackNodes(BenchContext bench, int count, int workers, String heap, List<String> flags)
      throws Exception {
    this.flags = flags;
    this.heap = heap;
    this.bench = bench;
    this.workers = workers;
    ports = new int[count];
    processes = new Process[count];
    for (int i = 0; i < count; i++) {
      try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        ports[i] = socket.getLocalPort();
      }
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    for (int i = 0; i < count; i++) {
      start(i);
    }
    awaitAll();
  }

  public String addresses() {
    return Arrays.stream(ports)
        .mapToObj(port -> "127.0.0.1:" + port)
        .collect(Collectors.joining(","));
  }

  private void start(int node) throws IOException {
    processes[node] =
        bench
            .troupe("node", "--port", ports[node], "--workers", workers, "--join", addresses())
            .with(flags.toArray())
            .heap(heap)
            .start("node-" + node);
  }

  public Process process(int node) {
    return processes[node];
  }

  /** Ends a node with a signal, and starts it again. */
  public void restart(int node, String signal) throws IOException, InterruptedException {
    bench.signal(processes[node], signal);
    processes[node].waitFor();
    start(node);
  }

  /** Waits until all nodes are up in one cluster, for two minutes at most. */
  public void awaitAll() throws InterruptedException, TimeoutException {
    for (long began = System.nanoTime();
        System.nanoTime() - began < Duration.ofMinutes(2).toNanos();
        Thread.sleep(300)) {
      try {
        if (Node.status(Settings.defaults().cluster(addresses())).stream()
                .filter(node -> node.status().equals("up"))
                .count()
            == ports.length) {
          return;
        }
      } catch (JobFailedException notYet) {
        // No node is listening yet.
      }
    }
    throw new TimeoutException("the nodes did not form one cluster");
  }

  /** What a node's heap holds after a full collection. */
  public double liveMegabytes(int node) throws IOException, InterruptedException {
    TimedCommand histogram =
        bench
            .program(Path.of(System.getProperty("java.home"), "bin", "jcmd"))
            .with(processes[node].pid(), "GC.class_histogram");
    return histogram.run().numbers("Total\\s+\\d+\\s+(\\d+)")[0] / (1 << 20);
  }

  @Override
  public void close() {
    Stream.of(processes)
        .filter(Objects::nonNull)
        .forEach(process -> process.destroyForcibly().onExit().join());
  }
}
