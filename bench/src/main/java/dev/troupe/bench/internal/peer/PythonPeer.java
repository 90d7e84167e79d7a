package dev.troupe.bench.internal.peer;

import dev.troupe.bench.internal.BenchContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Times igraph and NetworkX for comparison with Troupe, by running a script in a Python that has
 * them installed.
 */
public record PythonPeer(BenchContext bench, Path python) {
  public static Optional<PythonPeer> find(BenchContext bench) {
    return bench.peer("python").map(python -> new PythonPeer(bench, python));
  }

  /** Runs the script, and returns the time of the fastest of the methods that it tries. */
  public double millis(Object... args) throws IOException, InterruptedException {
    return millisIfInTime(args).orElseThrow(() -> new IOException("no method ended in time"));
  }

  public OptionalDouble millisIfInTime(Object... args) throws IOException, InterruptedException {
    return Arrays.stream(
            bench
                .program(python)
                .with(BenchContext.ROOT.resolve("bench/python_peer.py"))
                .with(args)
                .run()
                .numbers("ms: (\\S+)"))
        .min();
  }
}
