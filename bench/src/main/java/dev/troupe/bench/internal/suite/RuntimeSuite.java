package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import java.nio.file.Path;

/**
 * Measures the start-up time of a command, and how time and memory grow with the size of the graph.
 */
public final class RuntimeSuite {

  private RuntimeSuite() {}

  public static void run(BenchContext bench) throws Exception {
    bench.measure(
        "small graph, whole process",
        () ->
            bench
                .job("exf", BenchContext.ROOT.resolve("launch/examples/harbour.csv"))
                .run()
                .millis());
  }

  public static void scale(BenchContext bench) throws Exception {
    for (int millions : new int[] {10, 100}) {
      Path text =
          bench.generated(
              "attachment-" + millions + "M.el",
              "barabasi-albert --shuffle --attach 16 -n " + (millions * 62_500 + 16));
      TimedCommand.Run run = bench.job("bfs", text, "--source", 0).heap("4g").run();
      bench.report(
          "text to BFS, " + millions + "M edges, 4 GB heap",
          MedianAndRange.format(run.millis()) + ", peak " + run.peakMegabytes() + " MB");
    }
  }
}
