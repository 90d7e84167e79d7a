package dev.troupe.bench.internal;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.graph.Graph;
import dev.troupe.graph.Scores;
import dev.troupe.io.Graphs;
import dev.troupe.job.ExpectedForce;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.stream.Stream;

/** How soon the runtime starts and stops, and how it grows with the graph. */
final class RuntimeSuite {
  private static final long LOOK_MILLIS = 10;

  private RuntimeSuite() {}

  static void run(Lab lab) throws Exception {
    lab.measure(
        "small graph, whole process",
        () -> lab.job("exf", Lab.ROOT.resolve("launch/examples/harbour.csv")).run().millis());
    Graph graph = Graphs.read(BfsSuite.kronecker(lab));
    try (Troupe troupe = Lab.local(lab.threads())) {
      lab.measure(
          "from cancel until every worker is idle",
          () -> {
            Running<Scores> running = troupe.submit(ExpectedForce.of(graph));
            while (!running.progress().phase().equals("scoring")) {
              Thread.sleep(LOOK_MILLIS);
            }
            Thread.sleep(500);
            running.cancel();
            return millisUntilIdle();
          });
    }
  }

  static void scale(Lab lab) throws Exception {
    for (int millions : new int[] {10, 100}) {
      Path text =
          lab.generated(
              "attachment-" + millions + "M.el",
              "barabasi-albert --shuffle --attach 16 -n " + (millions * 62_500 + 16));
      Program.Run run = lab.job("bfs", text, "--source", 0).heap("4g").run();
      lab.report(
          "text to BFS, " + millions + "M edges, 4 GB heap",
          Spread.show(run.millis()) + ", peak " + run.peakMegabytes() + " MB");
    }
  }

  /** Until the last moment at which a worker's thread in this JVM used the processor. */
  static double millisUntilIdle() throws InterruptedException {
    long began = System.nanoTime();
    long lastBusy = began;
    for (long used = workerNanos(); System.nanoTime() - lastBusy < 300_000_000; ) {
      Thread.sleep(LOOK_MILLIS / 5);
      long now = workerNanos();
      if (now > used) {
        lastBusy = System.nanoTime();
      }
      used = now;
    }
    return (lastBusy - began) / 1e6;
  }

  private static long workerNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos =
        Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
            .filter(info -> info != null && info.getThreadName().contains("worker-dispatcher"))
            .mapToLong(info -> threads.getThreadCpuTime(info.getThreadId()))
            .sum();
    if (nanos <= 0) {
      throw new IllegalStateException("found no worker thread to watch");
    }
    return nanos;
  }
}
