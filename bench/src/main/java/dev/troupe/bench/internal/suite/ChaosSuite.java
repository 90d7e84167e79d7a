package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.LoopbackNodes;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs two hundred jobs on three nodes of two workers each, with the default settings, while nodes
 * are killed, stopped and paused, and the client is paused. The faults come one at a time, in a
 * seeded order. The run goes on until every kind of job that uses the nodes has lost tasks.
 */
public final class ChaosSuite {
  private static final int JOBS = 200;
  private static final int NODES = 3;
  private static final Duration LIMIT = Duration.ofMinutes(30);

  /**
   * A short pause is detected, but the process is not given up. After a long pause, the others
   * treat it as failed.
   */
  private static final Duration SHORT_PAUSE = Duration.ofSeconds(7);

  private static final Duration LONG_PAUSE = Duration.ofSeconds(22);

  private enum Fault {
    KILL,
    TERM,
    SHORT_NODE_PAUSE,
    LONG_NODE_PAUSE,
    SHORT_CLIENT_PAUSE,
    LONG_CLIENT_PAUSE
  }

  private final BenchContext bench;
  private final LoopbackNodes nodes;
  private final Process client;
  private final Random random = new Random(1);
  private final Map<Fault, DoubleArrayList> secondsToRejoin = new EnumMap<>(Fault.class);

  private ChaosSuite(BenchContext bench, LoopbackNodes nodes, Process client) {
    this.bench = bench;
    this.nodes = nodes;
    this.client = client;
  }

  public static void run(BenchContext bench) throws Exception {
    Path stored = bench.generated("chaos.tgraph", "gnm -n 200000 -m 1000000");
    List<String> ownCode =
        List.of(
            "--class-path",
            Path.of(ChaosCases.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString(),
            "--register",
            VertexCodeSuite.TwoHops.class.getName() + "," + ChaosCases.LeastLabel.class.getName());
    try (LoopbackNodes nodes = new LoopbackNodes(bench, NODES, 2, "3g", ownCode)) {
      Process client =
          bench
              .program(Path.of(System.getProperty("java.home"), "bin", "java"))
              .with("-cp", System.getProperty("java.class.path"), ChaosClient.class.getName())
              .with(nodes.addresses(), JOBS, stored)
              .start("chaos-client");
      try {
        ChaosSuite suite = new ChaosSuite(bench, nodes, client);
        suite.injectFaultsUntilTheClientEnds();
        suite.report();
      } finally {
        client.destroyForcibly();
      }
    }
  }

  private void injectFaultsUntilTheClientEnds() throws Exception {
    long began = System.nanoTime();
    List<Fault> faults = new ArrayList<>();
    while (!client.waitFor(random.nextInt(500, 4000), TimeUnit.MILLISECONDS)) {
      if (System.nanoTime() - began > LIMIT.toNanos()) {
        throw new TimeoutException("the client has not ended");
      }
      if (faults.isEmpty()) {
        faults.addAll(List.of(Fault.values()));
        Collections.shuffle(faults, random);
      }
      if (Files.readString(clientOutput()).contains(ChaosClient.CONNECTED)) {
        inject(faults.remove(0));
      }
    }
  }

  private void inject(Fault fault) throws Exception {
    int node = random.nextInt(NODES);
    switch (fault) {
      case KILL, TERM -> nodes.restart(node, fault.name());
      case SHORT_NODE_PAUSE -> pause(nodes.process(node), SHORT_PAUSE);
      case LONG_NODE_PAUSE -> pause(nodes.process(node), LONG_PAUSE);
      case SHORT_CLIENT_PAUSE -> pause(client, SHORT_PAUSE);
      case LONG_CLIENT_PAUSE -> pause(client, LONG_PAUSE);
    }
    long began = System.nanoTime();
    nodes.awaitAll();
    secondsToRejoin
        .computeIfAbsent(fault, unused -> new DoubleArrayList())
        .add((System.nanoTime() - began) / 1e9);
  }

  private void pause(Process process, Duration length) throws IOException, InterruptedException {
    bench.signal(process, "STOP");
    Thread.sleep(length.toMillis());
    bench.signal(process, "CONT");
  }

  private void report() throws IOException {
    if (client.exitValue() != 0) {
      throw new IOException(Files.readString(bench.work().resolve("chaos-client.err")));
    }
    TimedCommand.Run run = new TimedCommand.Run(0, 0, 0, clientOutput());
    for (String retried : List.of("no", "some")) {
      double[] millis = run.numbers(retried + " tasks retried, (\\d+) ms");
      bench.report(
          millis.length + " right jobs that lost " + retried + " tasks, ms",
          millis.length == 0 ? "" : MedianAndRange.of(millis));
    }
    Files.readAllLines(clientOutput()).stream()
        .filter(line -> line.startsWith(ChaosClient.SUMMARY))
        .forEach(
            line -> bench.report("kinds of job", line.substring(ChaosClient.SUMMARY.length())));
    secondsToRejoin.forEach(
        (fault, seconds) ->
            bench.report(
                seconds.size() + " times " + fault + ", s until all are up",
                MedianAndRange.of(seconds.toDoubleArray())));
  }

  private Path clientOutput() {
    return bench.work().resolve("chaos-client.out");
  }
}
