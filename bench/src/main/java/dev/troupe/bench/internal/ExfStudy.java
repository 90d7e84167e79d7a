package dev.troupe.bench.internal;

import dev.troupe.Troupe;
import dev.troupe.graph.Graph;
import dev.troupe.job.ExpectedForce;
import java.io.IOException;
import java.util.Map;

/** Expected Force on public graphs, with one worker and with two. */
final class ExfStudy {
  private static final int RUNS_PER_ROUND = 10;

  private ExfStudy() {}

  static void run(Lab lab) throws IOException {
    Map<String, Graph> graphs =
        lab.graphs("p2p-Gnutella08", "p2p-Gnutella31", "lastfm_asia", "musae_DE", "deezer_europe");
    Study study = new Study(lab, "study-exf");
    Panel times = study.panel("Expected Force of all vertices", "graph", "ms");
    try (Troupe one = Lab.local(1);
        Troupe two = Lab.local(2)) {
      graphs.values().forEach(graph -> lab.warmMillis(two, ExpectedForce.of(graph)));
      graphs.forEach(
          (name, graph) -> {
            double[][] millis = new double[2][RUNS_PER_ROUND * lab.rounds()];
            for (int run = 0; run < millis[0].length; run++) {
              millis[0][run] = Lab.millis(one.submit(ExpectedForce.of(graph)).stats().elapsed());
              millis[1][run] = Lab.millis(two.submit(ExpectedForce.of(graph)).stats().elapsed());
            }
            times.add("1 worker", name, Spread.warm(millis[0]));
            times.add("2 workers", name, Spread.warm(millis[1]));
          });
    }
    study.write();
  }
}
