package dev.troupe.bench.internal;

import java.nio.file.Path;

/** How soon the runtime starts, and how it grows with the graph. */
final class RuntimeSuite {

  private RuntimeSuite() {}

  static void run(Lab lab) throws Exception {
    lab.measure(
        "small graph, whole process",
        () -> lab.job("exf", Lab.ROOT.resolve("launch/examples/harbour.csv")).run().millis());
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
}
