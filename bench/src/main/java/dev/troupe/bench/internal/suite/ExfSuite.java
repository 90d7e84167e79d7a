package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Compares Expected Force with the OpenMP build of Lawyer's code, and with plain triangle counting.
 */
public final class ExfSuite {
  private static final int LEAVES = 3_000_000;

  private ExfSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Optional<Path> lawyer = bench.peer("exf");
    Optional<Path> facebook = bench.dataset("facebook_combined");
    if (lawyer.isPresent() && facebook.isPresent()) {
      Path text = bench.plainEdgeList(facebook.get(), "facebook");
      bench.compareWarmAndCold(
          "Expected Force, ego-Facebook",
          bench.job("exf", text),
          60,
          () ->
              bench
                  .program(lawyer.get())
                  .with(text, 0, bench.work().resolve("peer.txt"))
                  .run()
                  .numbers("time = (\\S+)")[0]);
    }
    Path kronecker = bench.generated("kronecker-18.tgraph", "kronecker --scale 18");
    Optional<Path> triangles = bench.peer("gap-tc");
    if (triangles.isPresent()) {
      Path text = bench.plainEdgeList(kronecker, "kronecker-18");
      bench.compareWarmAndCold(
          "Expected Force, kronecker-18",
          bench.job("exf", kronecker),
          5,
          () -> BfsSuite.gapMillis(bench, triangles.get(), text, 1));
    }
    bench.compare(
        "Expected Force, 1 worker against 2",
        () -> bench.troupe("exf", kronecker, "--workers", 1).warmMillis(4),
        () -> bench.troupe("exf", kronecker, "--workers", 2).warmMillis(4));
    // The Barabási-Albert generator starts from a star. With these sizes it has no further vertex
    // to attach.
    Path star =
        bench.generated(
            "star.tgraph", "barabasi-albert -n " + (LEAVES + 1) + " --attach " + LEAVES);
    TimedCommand.Run run = bench.job("exf", star, "--top", 1).run();
    bench.report(
        "star of 3M leaves, whole process",
        MedianAndRange.format(run.millis())
            + ", off by "
            + Math.abs(run.numbers(",(\\d\\S+)")[0] - Math.log(LEAVES * (LEAVES - 1.0))));
  }
}
