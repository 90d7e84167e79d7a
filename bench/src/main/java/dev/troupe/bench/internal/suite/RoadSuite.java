package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.distance.DistanceIndex;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.Graphs;
import dev.troupe.io.internal.stream.AtomicFile;
import dev.troupe.io.internal.text.TextOutput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Compares an index of a road map with HC2L, and its tables with RoutingKit's contraction
 * hierarchy.
 */
public final class RoadSuite {
  private static final int TABLE_SIZE = 1000;

  private RoadSuite() {}

  public static void run(BenchContext bench) throws Exception {
    Optional<Path> hc2l = bench.peer("hc2l");
    for (String name : List.of("pace16-NY", "pace16-FLA")) {
      Optional<Path> file = bench.dataset(name);
      if (file.isPresent()) {
        Path roads = withLengths(file.get(), bench.work().resolve(name + ".gr"));
        Path index = bench.work().resolve(name + ".index");
        TimedCommand build =
            bench.troupe("index", roads, "--undirected", "--weighted", "-o", index).heap("2g");
        if (hc2l.isPresent()) {
          compareWithHc2l(
              bench,
              name,
              build.with("--workers", bench.threads()),
              index,
              bench.program(hc2l.get()).with(roads));
        }
        if (name.endsWith("NY")) {
          bench.compare(
              "index, warm, 1 worker against 2",
              () -> build.with("--workers", 1).warmMillis(3),
              () -> build.with("--workers", 2).warmMillis(3));
          compareTables(bench, roads, index);
        }
      }
    }
  }

  private static void compareWithHc2l(
      BenchContext bench, String name, TimedCommand build, Path index, TimedCommand peer)
      throws Exception {
    QueryTimes queries = new QueryTimes(index);
    DoubleArrayList megabytes = new DoubleArrayList();
    bench.compare(
        "index, cold, " + name,
        build::coldMillis,
        () -> {
          TimedCommand.Run run = peer.run();
          queries.addRound(run.numbers("ran 1000000 random queries in ([\\d.]+)s")[0]);
          megabytes.add(run.numbers("index of size ([\\d.]+) MB")[0]);
          return 1000 * run.numbers("index of size \\S+ MB in ([\\d.]+)s")[0];
        });
    queries.report(bench, name);
    bench.compare(
        "index in MB, " + name, () -> Files.size(index) / 0x1p20, megabytes.iterator()::nextDouble);
  }

  private static void compareTables(BenchContext bench, Path roads, Path index) throws Exception {
    Optional<Path> peer = bench.peer("routingkit");
    if (peer.isPresent()) {
      int vertices = DistanceIndex.open(index).vertexCount();
      Path sources = randomVertices(bench.work().resolve("sources.txt"), vertices, 1);
      Path targets = randomVertices(bench.work().resolve("targets.txt"), vertices, 2);
      bench.compare(
          "table of 1,000 by 1,000, cold",
          bench.troupe("distance", index, "--sources", sources, "--targets", targets)::coldMillis,
          () ->
              1000
                  * bench
                      .program(peer.get())
                      .with(roads, sources, targets)
                      .run()
                      .numbers("table time: (\\S+)")[0]);
    }
  }

  private static Path randomVertices(Path file, int vertices, long seed) throws IOException {
    return Files.write(
        file,
        new Random(seed)
            .ints(1, vertices + 1)
            .distinct()
            .limit(TABLE_SIZE)
            .mapToObj(Integer::toString)
            .toList());
  }

  /**
   * Writes the map as DIMACS, with one length from 100 to 2,000 for both directions of each edge.
   */
  private static Path withLengths(Path map, Path file) throws IOException {
    if (!Files.exists(file)) {
      CsrGraph graph = CsrGraph.of(Graphs.read(map));
      Random random = new Random(1);
      try (AtomicFile atomic = AtomicFile.create(file)) {
        TextOutput out =
            new TextOutput(atomic.stream())
                .put("p sp " + graph.vertexCount() + " " + 2 * graph.edgeCount() + "\n");
        graph.forEachEdge(
            (v, w, unweighted) -> {
              int length = random.nextInt(100, 2001);
              out.put(
                  "a " + (v + 1) + " " + (w + 1) + " " + length + "\na " + (w + 1) + " " + (v + 1)
                      + " " + length + "\n");
            });
        out.flush();
        atomic.commit();
      }
    }
    return file;
  }
}
