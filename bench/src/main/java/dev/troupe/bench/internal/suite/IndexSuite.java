package dev.troupe.bench.internal.suite;

import com.fasterxml.jackson.databind.JsonNode;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.MedianAndRange;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.internal.MessageText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Compares hub labels with Akiba's pruned landmark labeling (PLL), and SamPG's index sizes with the
 * published ones.
 */
public final class IndexSuite {
  private static final int QUERIES = 1_000_000;

  /** The numbers of label entries published by D'Ascenzo and Colantoni (2020). */
  private static final Map<String, Integer> PUBLISHED =
      new TreeMap<>(
          Map.of(
              "caida",
              496_264,
              "ff-10000",
              255_053,
              "simmons81",
              49_588,
              "middlebury45",
              208_384,
              "howard90",
              232_958));

  private IndexSuite() {}

  public static void compareWithPll(BenchContext bench) throws Exception {
    List<Path> peers =
        Stream.of("pll-16", "pll-64").flatMap(name -> bench.peer(name).stream()).toList();
    List<BenchContext.Ratios> ratios = new ArrayList<>();
    Path index = bench.work().resolve("index");
    for (String name : List.of("email-Enron", "deezer_europe", "soc-Slashdot0902")) {
      Optional<Path> file = bench.dataset(name);
      if (file.isPresent() && !peers.isEmpty()) {
        Path text = bench.plainEdgeList(file.get(), name);
        QueryTimes queries = new QueryTimes(index);
        ratios.add(
            bench.compareWarmAndCold(
                "index, " + name,
                bench.job("index", text, "-o", index),
                name.contains("Enron") ? 12 : 5,
                () -> bestOf(bench, peers, text, queries)));
        queries.report(bench, name);
        if (name.contains("deezer")) {
          bench.compare(
              "index, 1 worker against 2",
              () -> bench.troupe("index", text, "-o", index, "--workers", 1).warmMillis(4),
              () -> bench.troupe("index", text, "-o", index, "--workers", 2).warmMillis(4));
        }
      }
    }
    reportGeometricMean(bench, "warm", ratios.stream().mapToDouble(BenchContext.Ratios::warm));
    reportGeometricMean(bench, "cold", ratios.stream().mapToDouble(BenchContext.Ratios::cold));
  }

  private static void reportGeometricMean(BenchContext bench, String kind, DoubleStream ratios) {
    ratios
        .map(Math::log)
        .average()
        .ifPresent(
            mean ->
                bench.report(
                    "index, geometric mean of the ratios, " + kind,
                    MedianAndRange.format(Math.exp(mean))));
  }

  public static void sampg(BenchContext bench) throws Exception {
    for (Map.Entry<String, Integer> graph : PUBLISHED.entrySet()) {
      Optional<Path> file = bench.dataset(graph.getKey());
      if (file.isPresent()) {
        bench.report(
            "SamPG, " + graph.getKey(),
            size(bench, bench.job("index", file.get(), "--weighted", "--order", "sampg"))
                + "; published "
                + MessageText.number(graph.getValue()));
      }
    }
  }

  public static double queryMicros(DistanceIndex index) {
    int[] ends = new Random(1).ints(2 * QUERIES, 0, index.vertexCount()).toArray();
    long began = System.nanoTime();
    double sum = 0;
    for (int i = 0; i < ends.length; i += 2) {
      sum += index.distance(ends[i], ends[i + 1]);
    }
    return sum > 0 ? (System.nanoTime() - began) / 1e3 / QUERIES : Double.NaN;
  }

  static double batchMicros(DistanceIndex index) {
    Random random = new Random(1);
    int[] sources = random.ints(QUERIES, 0, index.vertexCount()).toArray();
    int[] targets = random.ints(QUERIES, 0, index.vertexCount()).toArray();
    long began = System.nanoTime();
    double[] distances = index.distances(sources, targets);
    return (System.nanoTime() - began) / 1e3 / distances.length;
  }

  private static String size(BenchContext bench, TimedCommand build) throws Exception {
    JsonNode stats = build.with("-o", bench.work().resolve("index")).stats();
    return MessageText.number(stats.get("label_entries").asLong())
        + " entries in "
        + MedianAndRange.format(stats.get("trial_ms").get(0).asDouble())
        + " ms, cold";
  }

  /**
   * Runs each variant of the peer, and returns the fastest build time in milliseconds. Adds the
   * fastest query time to {@code queries}.
   */
  private static double bestOf(BenchContext bench, List<Path> peers, Path text, QueryTimes queries)
      throws Exception {
    double build = Double.POSITIVE_INFINITY;
    double query = Double.POSITIVE_INFINITY;
    for (Path peer : peers) {
      TimedCommand.Run run = bench.program(peer).with(text).run();
      build = Math.min(build, 1000 * run.numbers("indexing time: (\\S+)")[0]);
      query = Math.min(query, run.numbers("query time: (\\S+)")[0]);
    }
    queries.addRound(query);
    return build;
  }
}
