package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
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
