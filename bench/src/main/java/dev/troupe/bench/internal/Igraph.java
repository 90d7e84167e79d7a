package dev.troupe.bench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** igraph as a peer, through a Python that has it. */
record Igraph(Lab lab, Path python) {
  static Optional<Igraph> find(Lab lab) {
    return lab.peer("python").map(python -> new Igraph(lab, python));
  }

  /** The time of its fastest method. */
  double millis(Object... args) throws IOException, InterruptedException {
    Program.Run run =
        lab.program(python).with(Lab.ROOT.resolve("bench/igraph_peer.py")).with(args).attempt();
    return Arrays.stream(run.numbers("ms: (\\S+)"))
        .min()
        .orElseThrow(() -> new IOException("igraph ended with " + run.status()));
  }
}
