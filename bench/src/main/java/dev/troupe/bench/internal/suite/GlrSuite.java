package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.peer.PythonPeer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Compares Gateway Local Rank with the same steps in igraph, and times it on generated graphs. */
public final class GlrSuite {
  private GlrSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Optional<PythonPeer> igraph = PythonPeer.find(bench);
    for (String name : List.of("deezer_europe", "musae_DE", "musae_git")) {
      Optional<Path> file = bench.dataset(name);
      if (igraph.isPresent() && file.isPresent()) {
        Path text = bench.plainEdgeList(file.get(), name);
        bench.compareWarmAndCold(
            "GLR, " + name, bench.job("glr", text), 5, () -> igraph.get().millis("glr", text));
        if (name.contains("deezer")) {
          bench.compare(
              "betweenness, 1 worker against 2",
              () -> coresMillis(bench, text, 1),
              () -> coresMillis(bench, text, 2));
        }
      }
    }
    Path sparse = bench.generated("gnm-40960.tgraph", "gnm -n 40960 -m 50000 --connected");
    bench.measure(
        "GLR, 40,960 vertices and 50,000 edges", () -> bench.job("glr", sparse).warmMillis(10));
    Path large = largeHolmeKim(bench);
    bench.report(
        "GLR, Holme-Kim 1M, radius 2, whole process",
        MedianAndRange.format(bench.job("glr", large, "--radius", 2).run().millis()));
    Path manyComponents = bench.generated("dust.tgraph", "gnm -n 400000 -m 150000");
    bench.report(
        "GLR, 250,000 components, whole process",
        MedianAndRange.format(bench.job("glr", manyComponents).run().millis()));
  }

  static Path largeHolmeKim(BenchContext bench) throws Exception {
    return bench.generated("holme-kim-1M.tgraph", "holme-kim -n 1000000 --attach 4 -p 0.5");
  }

  private static double coresMillis(BenchContext bench, Path graph, int workers) throws Exception {
    return bench
        .troupe("glr", graph, "--workers", workers, "--trials", 3)
        .stats()
        .get("phase_ms")
        .get("cores")
        .asDouble();
  }
}
