package dev.troupe.bench.internal.study;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.graph.Graph;
import dev.troupe.job.ExpectedForce;
import java.io.IOException;
import java.util.Map;

/** Times Expected Force on public graphs, with one worker and with two. */
public final class ExfStudy {
  private static final int RUNS_PER_ROUND = 10;

  private ExfStudy() {}

  public static void run(BenchContext bench) throws IOException {
    Map<String, Graph> graphs =
        bench.graphs(
            "p2p-Gnutella08", "p2p-Gnutella31", "lastfm_asia", "musae_DE", "deezer_europe");
    StudyResults study = new StudyResults(bench, "study-exf");
    ChartPanel times = study.panel("Expected Force of all vertices", "graph", "ms");
    try (Troupe one = BenchContext.local(1);
        Troupe two = BenchContext.local(2)) {
      graphs.values().forEach(graph -> bench.warmMillis(two, ExpectedForce.of(graph)));
      graphs.forEach(
          (name, graph) -> {
            double[][] millis = new double[2][RUNS_PER_ROUND * bench.rounds()];
            for (int run = 0; run < millis[0].length; run++) {
              millis[0][run] =
                  BenchContext.millis(one.submit(ExpectedForce.of(graph)).stats().elapsed());
              millis[1][run] =
                  BenchContext.millis(two.submit(ExpectedForce.of(graph)).stats().elapsed());
            }
            times.add("1 worker", name, MedianAndRange.medianAfterWarmUp(millis[0]));
            times.add("2 workers", name, MedianAndRange.medianAfterWarmUp(millis[1]));
          });
    }
    study.write();
  }
}
