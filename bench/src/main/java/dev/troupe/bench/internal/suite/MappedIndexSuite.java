package dev.troupe.bench.internal.suite;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.graph.Graph;
import dev.troupe.job.HubLabels;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;

/** Compares an index that is mapped into memory with the same one in the heap. */
public final class MappedIndexSuite {

  private MappedIndexSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Path file = bench.work().resolve("mapped.index");
    for (Map.Entry<String, Graph> graph : bench.graphs("deezer", "pace16-FLA").entrySet()) {
      try (Troupe troupe = BenchContext.local(bench.threads())) {
        troupe.run(HubLabels.of(graph.getValue())).write(file);
      }
      bench.compare(
          "opening, mapped against loaded, " + graph.getKey(),
          () -> millis(() -> DistanceIndex.map(file)),
          () -> millis(() -> DistanceIndex.open(file)));

      DistanceIndex mapped = DistanceIndex.map(file);
      DistanceIndex loaded = DistanceIndex.open(file);
      IndexSuite.queryMicros(mapped);
      IndexSuite.queryMicros(loaded);
      bench.compare(
          "  a query in microseconds",
          () -> IndexSuite.queryMicros(mapped),
          () -> IndexSuite.queryMicros(loaded));
    }
  }

  private static double millis(Callable<DistanceIndex> open) throws Exception {
    long began = System.nanoTime();
    open.call();
    return (System.nanoTime() - began) / 1e6;
  }
}
