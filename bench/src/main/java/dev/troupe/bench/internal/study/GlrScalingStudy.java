package dev.troupe.bench.internal.study;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.glr.Partition;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.job.Communities;
import dev.troupe.job.GatewayLocalRank;
import dev.troupe.job.Job;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/**
 * Measures how the time of each GLR phase grows as the number of vertices, edges or communities
 * doubles. The communities are planted in the graph and passed to the job, so that their number is
 * known. Louvain is timed separately.
 */
public final class GlrScalingStudy {
  private record Size(int vertices, int edges, int communities) {}

  private static final double INTRA_COMMUNITY_SHARE = 0.9;
  private static final int DOUBLINGS = 4;

  private final BenchContext bench;
  private final Troupe troupe;
  private final StudyResults study;

  private GlrScalingStudy(BenchContext bench, Troupe troupe) {
    this.bench = bench;
    this.troupe = troupe;
    study = new StudyResults(bench, "study-glr");
  }

  public static void run(BenchContext bench) throws IOException {
    try (Troupe troupe = BenchContext.local(bench.threads())) {
      GlrScalingStudy glr = new GlrScalingStudy(bench, troupe);
      glr.millisByPhase(new Size(16_384, 65_536, 32)); // To warm up.
      List<ChartPanel> panels =
          List.of(
              glr.doubling("vertices", 4096, n -> new Size(n, 262_144, 32)),
              glr.doubling("edges", 65_536, m -> new Size(16_384, m, 32)),
              glr.doubling("communities", 16, k -> new Size(16_384, 131_072, k)));
      ChartPanel fits = glr.study.panel("Fitted exponents", "doubled", "exponent");
      panels.forEach(
          panel ->
              panel
                  .exponents()
                  .forEach((phase, exponent) -> fits.add(phase, panel.xAxis(), exponent)));
      glr.study.write();
    }
  }

  private ChartPanel doubling(String what, int first, IntFunction<Size> size) {
    ChartPanel panel = study.panel("Doubling the " + what, what, "ms");
    for (int step = 0; step <= DOUBLINGS; step++) {
      int value = first << step;
      millisByPhase(size.apply(value))
          .forEach(
              (phase, times) ->
                  panel.add(phase, value, MedianAndRange.of(times.toDoubleArray()).median()));
    }
    return panel;
  }

  private Map<String, DoubleArrayList> millisByPhase(Size size) {
    Graph graph = planted(size);
    GatewayLocalRank job =
        GatewayLocalRank.of(graph).partition(Partition.evenly(graph, size.communities()));
    Map<String, DoubleArrayList> millis = new LinkedHashMap<>();
    for (int round = 0; round < bench.rounds(); round++) {
      for (Job<?> step : List.of(Communities.of(graph), job)) {
        troupe
            .submit(step)
            .stats()
            .phases()
            .forEach(
                phase ->
                    millis
                        .computeIfAbsent(phase.name(), name -> new DoubleArrayList())
                        .add(BenchContext.millis(phase.time())));
      }
    }
    return millis;
  }

  /**
   * Builds a graph with planted communities, which are equal ranges of vertices. It has a path
   * through all vertices, and distinct random edges, most of them inside a community.
   */
  private static Graph planted(Size size) {
    Random random = new Random(1);
    int run = size.vertices() / size.communities();
    LongOpenHashSet edges = new LongOpenHashSet();
    LongStream.range(1, size.vertices()).forEach(v -> edges.add((v - 1) << 32 | v));
    while (edges.size() < size.edges()) {
      int v = random.nextInt(size.vertices());
      int w =
          random.nextDouble() < INTRA_COMMUNITY_SHARE
              ? v - v % run + random.nextInt(run)
              : random.nextInt(size.vertices());
      if (v < w) {
        edges.add((long) v << 32 | w);
      }
    }
    GraphBuilder graph = Graph.undirected();
    edges.forEach(
        (long edge) -> graph.edge(Long.toString(edge >>> 32), Integer.toString((int) edge)));
    return graph.build();
  }
}
