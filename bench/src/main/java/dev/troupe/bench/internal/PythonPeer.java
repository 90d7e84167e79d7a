package dev.troupe.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** igraph and NetworkX as peers, through a Python that has them. */
record PythonPeer(Lab lab, Path python) {
  static Optional<PythonPeer> find(Lab lab) {
    return lab.peer("python").map(python -> new PythonPeer(lab, python));
  }

  /** The time of its fastest method. */
  double millis(Object... args) throws IOException, InterruptedException {
    return millisIfInTime(args).orElseThrow(() -> new IOException("no method ended in time"));
  }

  OptionalDouble millisIfInTime(Object... args) throws IOException, InterruptedException {
    return Arrays.stream(
            lab.program(python)
                .with(Lab.ROOT.resolve("bench/python_peer.py"))
                .with(args)
                .run()
                .numbers("ms: (\\S+)"))
        .min();
  }
}
