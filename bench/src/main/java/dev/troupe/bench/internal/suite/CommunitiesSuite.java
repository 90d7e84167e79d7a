package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.TimedCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Compares Louvain with that of GVE-Leiden, in time and in modularity. */
public final class CommunitiesSuite {
  private static final int TRIALS = 6;

  private CommunitiesSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Optional<Path> gve = bench.peer("gve");
    if (gve.isEmpty()) {
      return;
    }
    for (String name : List.of("musae_git", "pace16-FLA")) {
      Optional<Path> file = bench.dataset(name);
      if (file.isPresent()) {
        compare(bench, gve.get(), name, file.get());
      }
    }
    compare(bench, gve.get(), "holme-kim-1M", GlrSuite.largeHolmeKim(bench));
  }

  private static void compare(BenchContext bench, Path gve, String name, Path file)
      throws Exception {
    Path matrix = bench.work().resolve(name + ".mtx");
    bench.troupe("convert", file, matrix).run();
    TimedCommand ours = bench.job("communities", matrix);
    TimedCommand theirs = bench.program(gve).with(matrix);
    bench.compareWarmAndCold(
        "Louvain, " + name,
        ours,
        name.contains("git") ? 4 * TRIALS : TRIALS,
        () -> theirs.run().numbers("\\{([\\d.]+)ms.*louvain")[0]);
    bench.report(
        "  modularity",
        "%.4f against %.4f"
            .formatted(
                ours.stats().get("modularity").asDouble(),
                theirs.run().numbers("([\\d.]+) modularity.*louvain")[0]));
  }
}
