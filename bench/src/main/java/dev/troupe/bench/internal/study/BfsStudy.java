package dev.troupe.bench.internal.study;

import dev.troupe.Running;
import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bfs.BfsDirection;
import dev.troupe.bfs.BfsTree;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.job.BreadthFirst;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Compares top-down with direction-optimizing BFS, and CSR with other graph layouts. */
public final class BfsStudy {
  private static final int VERTICES = 1 << 18;
  private static final int SOURCES = 32;

  private BfsStudy() {}

  public static void run(BenchContext bench) throws IOException, RunnerException {
    Map<String, Graph> graphs = new LinkedHashMap<>();
    graphs.put("random regular", Generators.regular(VERTICES, 16, 1));
    graphs.put("grid", Generators.grid(512, VERTICES / 512));
    graphs.put("Newman-Watts", Generators.newmanWatts(VERTICES, 16, 0.1, 1));
    graphs.put("Barabási-Albert", Generators.barabasiAlbert(VERTICES, 8, 1));
    graphs.put("Holme-Kim", Generators.holmeKim(VERTICES, 8, 0.5, 1));
    graphs.putAll(
        bench.graphs("deezer_europe", "email-Enron", "musae_git", "soc-Slashdot0902", "pace16-NY"));

    StudyResults study = new StudyResults(bench, "study-bfs");
    ChartPanel times = study.panel("Time of a search", "graph", "ms");
    ChartPanel edges = study.panel("Edges examined", "graph", "arcs");
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      graphs.forEach((name, graph) -> compareDirections(bench, troupe, name, graph, times, edges));
    }
    compareLayouts(study.panel("Plain search by layout", "vertices", "ms"));
    study.write();
  }

  /**
   * Times both kinds of search alternately, from the same sources in the largest component. The
   * first round is a warm-up.
   */
  private static void compareDirections(
      BenchContext bench,
      Troupe troupe,
      String name,
      Graph whole,
      ChartPanel times,
      ChartPanel edges) {
    Graph graph = whole.largestComponent();
    int[] sources =
        new Random(1)
            .ints(0, graph.vertexCount())
            .filter(v -> graph.outDegree(v) > 0)
            .limit(SOURCES)
            .toArray();
    List<BfsDirection> directions = List.of(BfsDirection.TOP_DOWN, BfsDirection.AUTO);
    double[][] millis = new double[directions.size()][bench.rounds() * SOURCES];
    double[][] examined = new double[directions.size()][millis[0].length];
    for (int run = -SOURCES; run < millis[0].length; run++) {
      for (int d = 0; d < directions.size(); d++) {
        Running<BfsTree> search =
            troupe.submit(
                BreadthFirst.from(graph, sources[Math.floorMod(run, SOURCES)])
                    .direction(directions.get(d)));
        millis[d][Math.max(0, run)] = BenchContext.millis(search.stats().elapsed());
        examined[d][Math.max(0, run)] = (double) search.result().edgesExamined();
      }
    }
    for (int d = 0; d < directions.size(); d++) {
      times.add(directions.get(d).toString(), name, MedianAndRange.of(millis[d]).median());
      edges.add(directions.get(d).toString(), name, MedianAndRange.of(examined[d]).median());
    }
  }

  private static void compareLayouts(ChartPanel panel) throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(GraphLayoutTimings.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(200))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(200))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult result : runner.run()) {
      panel.add(
          result.getPrimaryResult().getLabel(),
          result.getParams().getParam("vertices"),
          result.getPrimaryResult().getScore());
    }
  }
}
