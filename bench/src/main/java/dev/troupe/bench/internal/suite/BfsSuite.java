package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.io.GraphFormat;
import dev.troupe.io.Graphs;
import dev.troupe.io.ReadOptions;
import dev.troupe.io.WriteOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Compares BFS with the GAP Benchmark Suite. Each side draws its own random sources. */
public final class BfsSuite {
  private static final int TRIALS = 64;

  private BfsSuite() {}

  public static void search(BenchContext bench) throws Exception {
    Optional<Path> gap = bench.peer("gap-bfs");
    if (gap.isEmpty()) {
      return;
    }
    search(bench, gap.get(), "kronecker-20", kronecker(bench));
    search(
        bench,
        gap.get(),
        "uniform-20",
        bench.generated("uniform-20.tgraph", "gnm -n 1048576 -m 16777216"));
    Optional<Path> roads = bench.dataset("pace16-FLA");
    if (roads.isPresent()) {
      search(bench, gap.get(), "florida", roads.get());
    }
  }

  public static void loadAndSearch(BenchContext bench) throws Exception {
    Optional<Path> gap = bench.peer("gap-bfs");
    if (gap.isPresent()) {
      Path text = bench.plainEdgeList(kronecker(bench), "kronecker-20");
      bench.compare(
          "text to BFS answer, 31M lines",
          () -> bench.job("bfs", text, "--trials", 1).run().millis(),
          () -> bench.program(gap.get()).with("-sf", text, "-n", 1).run().millis());
    }
  }

  /**
   * Times a whole command on a small file that has each edge once, and the shortest command of all.
   */
  public static void start(BenchContext bench) throws Exception {
    Optional<Path> gap = bench.peer("gap-bfs");
    Optional<Path> enron = bench.dataset("email-Enron");
    if (gap.isPresent() && enron.isPresent()) {
      Path text = bench.work().resolve("enron-once.el");
      Graphs.write(
          Graphs.read(enron.get(), ReadOptions.defaults().directed(false)),
          text,
          WriteOptions.defaults().format(GraphFormat.EDGELIST));
      Files.write(
          text, Files.readAllLines(text).stream().filter(line -> !line.startsWith("#")).toList());
      bench.compare(
          "text to BFS answer, Enron",
          () -> bench.job("bfs", text, "--source", 0).run().millis(),
          () -> bench.program(gap.get()).with("-sf", text, "-n", 1).run().millis());
    }
    bench.measure("--version", () -> bench.troupe("--version").run().millis());
    bench.measure(
        "exf on the example",
        () ->
            bench
                .job("exf", BenchContext.ROOT.resolve("launch/examples/harbour.csv"))
                .run()
                .millis());
  }

  static Path kronecker(BenchContext bench) throws Exception {
    return bench.generated("kronecker-20.tgraph", "kronecker --scale 20");
  }

  /** The mean of the later trials of one of GAP's kernels. */
  static double gapMillis(BenchContext bench, Path kernel, Path text, int trials) throws Exception {
    return 1000
        * MedianAndRange.meanAfterWarmUp(
            bench
                .program(kernel)
                .with("-sf", text, "-n", trials)
                .run()
                .numbers("Trial Time:\\s*(\\S+)"));
  }

  private static void search(BenchContext bench, Path gap, String name, Path graph)
      throws Exception {
    Path text = bench.plainEdgeList(graph, name);
    bench.compareWarmAndCold(
        "BFS, " + name, bench.job("bfs", graph), TRIALS, () -> gapMillis(bench, gap, text, TRIALS));
  }
}
