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

  public static void run(BenchContext lab) throws Exception {
    Optional<Path> lawyer = lab.peer("exf");
    Optional<Path> facebook = lab.dataset("facebook_combined");
    if (lawyer.isPresent() && facebook.isPresent()) {
      Path text = lab.cleanCopy(facebook.get(), "facebook");
      lab.compare(
          "Expected Force, ego-Facebook",
          () -> lab.job("exf", text).warmMillis(60),
          () ->
              lab.program(lawyer.get())
                  .with(text, 0, lab.work().resolve("peer.txt"))
                  .run()
                  .numbers("time = (\\S+)")[0]);
    }
    Path kronecker = lab.generated("kronecker-18.tgraph", "kronecker --scale 18");
    Optional<Path> triangles = lab.peer("gap-tc");
    if (triangles.isPresent()) {
      Path text = lab.cleanCopy(kronecker, "kronecker-18");
      lab.compare(
          "Expected Force, kronecker-18",
          () -> lab.job("exf", kronecker).warmMillis(2),
          () -> BfsSuite.gapMillis(lab, triangles.get(), text, 1));
    }
    lab.compare(
        "Expected Force, 1 worker against 2",
        () -> lab.troupe("exf", kronecker, "--workers", 1).warmMillis(4),
        () -> lab.troupe("exf", kronecker, "--workers", 2).warmMillis(4));
    // The Barabási-Albert generator starts from a star. With these sizes it has no further vertex
    // to attach.
    Path star =
        lab.generated("star.tgraph", "barabasi-albert -n " + (LEAVES + 1) + " --attach " + LEAVES);
    TimedCommand.Run run = lab.job("exf", star, "--top", 1).run();
    lab.report(
        "star of 3M leaves, whole process",
        MedianAndRange.show(run.millis())
            + ", off by "
            + Math.abs(run.numbers(",(\\d\\S+)")[0] - Math.log(LEAVES * (LEAVES - 1.0))));
  }
}
