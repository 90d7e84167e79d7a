package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import java.nio.file.Path;
import java.util.Optional;

/** Compares BFS with the GAP Benchmark Suite. Each side draws its own random sources. */
public final class BfsSuite {
  private static final int TRIALS = 64;

  private BfsSuite() {}

  public static void search(BenchContext lab) throws Exception {
    Optional<Path> gap = lab.peer("gap-bfs");
    if (gap.isEmpty()) {
      return;
    }
    search(lab, gap.get(), "kronecker-20", kronecker(lab));
    search(
        lab,
        gap.get(),
        "uniform-20",
        lab.generated("uniform-20.tgraph", "gnm -n 1048576 -m 16777216"));
    Optional<Path> roads = lab.dataset("pace16-FLA");
    if (roads.isPresent()) {
      search(lab, gap.get(), "florida", roads.get());
    }
  }

  public static void textToAnswer(BenchContext lab) throws Exception {
    Optional<Path> gap = lab.peer("gap-bfs");
    if (gap.isPresent()) {
      Path text = lab.cleanCopy(kronecker(lab), "kronecker-20");
      lab.compare(
          "text to BFS answer, 31M lines",
          () -> lab.job("bfs", text, "--trials", 1).run().millis(),
          () -> lab.program(gap.get()).with("-sf", text, "-n", 1).run().millis());
    }
  }

  static Path kronecker(BenchContext lab) throws Exception {
    return lab.generated("kronecker-20.tgraph", "kronecker --scale 20");
  }

  /** The median of the later trials of one of GAP's kernels. */
  static double gapMillis(BenchContext lab, Path kernel, Path text, int trials) throws Exception {

    return 1000
        * MedianAndRange.warm(
            lab.program(kernel)
                .with("-sf", text, "-n", trials)
                .run()
                .numbers("Trial Time:\\s*(\\S+)"));
  }

  private static void search(BenchContext lab, Path gap, String name, Path graph) throws Exception {
    Path text = lab.cleanCopy(graph, name);
    lab.compare(
        "BFS, " + name,
        () -> lab.job("bfs", graph).warmMillis(TRIALS),
        () -> gapMillis(lab, gap, text, TRIALS));
  }
}
