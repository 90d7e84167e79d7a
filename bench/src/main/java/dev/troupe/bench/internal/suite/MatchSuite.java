package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.bench.internal.peer.PythonPeer;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.io.Graphs;
import dev.troupe.job.Job;
import dev.troupe.job.PatternSearch;
import dev.troupe.match.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares the isomorphism test with igraph, and measures how pattern search scales, streams its
 * matches and stops.
 */
public final class MatchSuite {
  private MatchSuite() {}

  public static void iso(BenchContext bench) throws Exception {
    Optional<PythonPeer> igraph = PythonPeer.find(bench);
    if (igraph.isEmpty()) {
      return;
    }
    Map<String, Path> graphs = new LinkedHashMap<>();
    graphs.put(
        "gnm-100k", bench.generated("gnm-100k.tgraph", "gnm -n 100000 -m 500000 --connected"));
    graphs.put("cubic-10k", bench.generated("cubic-10k.tgraph", "regular -n 10000 -k 3"));
    bench.dataset("email-Enron").ifPresent(file -> graphs.put("email-Enron", file));
    graphs.put("complete-1500", bench.generated("complete-1500.tgraph", "complete -n 1500"));
    for (Map.Entry<String, Path> graph : graphs.entrySet()) {
      Path first = bench.plainEdgeList(graph.getValue(), graph.getKey());
      Path second = bench.plainEdgeList(shuffled(bench, first), graph.getKey() + "-shuffled");
      bench.compareWarmAndCold(
          "iso, " + graph.getKey(),
          bench.job("iso", first, second),
          10,
          () -> igraph.get().millis("iso", first, second));
    }
  }

  public static void match(BenchContext bench) throws Exception {
    Graph target = Generators.regular(2000, 30, 1);
    scaling(bench, "counting", PatternSearch.of(Generators.grid(1, 6), target));
    scaling(
        bench,
        "one root",
        PatternSearch.of(
            Generators.grid(1, 7).withLabels(v -> "" + (v == 0)),
            target.withLabels(v -> "" + (v == 0))));
  }

  public static void bounds(BenchContext bench) throws Exception {
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      Job<Long> job =
          PatternSearch.of(Generators.grid(1, 6), Generators.regular(2000, 30, 1))
              .limit(1_000_000)
              .each(match -> {});
      bench.measure(
          "from the last wanted match until all are idle",
          () -> {
            troupe.run(job);
            return CancelSuite.millisUntilIdle();
          });
      Job<Optional<Mapping>> first =
          PatternSearch.of(Generators.complete(12), Generators.gnm(300, 22_500, 1)).first();
      bench.measure(
          "from the first match until all are idle",
          () -> {
            if (troupe.run(first).isEmpty()) {
              throw new IllegalStateException("the graph has no such clique");
            }
            return CancelSuite.millisUntilIdle();
          });
    }
    for (Path large :
        List.of(
            bench.generated("gnm-1M.tgraph", "gnm -n 1000000 -m 2000000"),
            bench.generated("path-1M.tgraph", "grid --rows 1 --columns 1000000"))) {
      bench.report(
          "iso in a 2 GB heap, " + large.getFileName(),
          MedianAndRange.format(
              bench.job("iso", large, shuffled(bench, large)).heap("2g").run().millis()));
    }
    TimedCommand.Run all =
        bench
            .job(
                "match",
                bench.generated("path-5.tgraph", "grid --rows 1 --columns 5"),
                bench.generated("complete-100.tgraph", "complete -n 100"),
                "--all",
                "--limit",
                20_000_000,
                "-o",
                "/dev/null")
            .heap("64m")
            .run();
    bench.report(
        "100M rows in a 64 MB heap",
        MedianAndRange.format(all.millis()) + ", peak " + all.peakMegabytes() + " MB");
  }

  private static void scaling(BenchContext bench, String row, PatternSearch search)
      throws Exception {
    try (Troupe one = BenchContext.local(1);
        Troupe two = BenchContext.local(2)) {
      two.run(search.count());
      bench.compare(
          row + ", 1 worker against 2",
          () -> ClusterSuite.millis(one.submit(search.count()).stats()),
          () -> ClusterSuite.millis(two.submit(search.count()).stats()));
    }
  }

  private static Path shuffled(BenchContext bench, Path graph) throws IOException {
    Path copy = bench.work().resolve("shuffled-" + graph.getFileName() + ".tgraph");
    Graphs.write(Generators.shuffle(Graphs.read(graph), 7), copy);
    return copy;
  }
}
