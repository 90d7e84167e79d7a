package dev.troupe.bench.internal.suite;

import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.TimedCommand;
import dev.troupe.generate.Generators;
import dev.troupe.generate.internal.CfiGraphs;
import dev.troupe.graph.Graph;
import dev.troupe.graph.internal.CsrGraph;
import dev.troupe.io.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares counts with GraphPi, the census with ESCAPE, and the refutation of CFI graphs with
 * Traces.
 */
public final class CountingSuite {
  private static final Map<String, String> PATTERNS =
      new TreeMap<>(
          Map.of(
              "4-cycle",
              "01 12 23 30",
              "4-clique",
              "01 02 03 12 13 23",
              "house",
              "01 12 23 30 04 14",
              "5-clique",
              "01 02 03 04 12 13 14 23 24 34"));

  private CountingSuite() {}

  public static void counts(BenchContext bench) throws Exception {
    Optional<Path> enron = bench.dataset("email-Enron");
    if (enron.isEmpty()) {
      return;
    }
    Path ours = bench.plainEdgeList(enron.get(), "email-Enron");
    Path theirs =
        withSizes(CsrGraph.of(Graphs.read(ours)), bench.work().resolve("email-Enron.edges"));
    Optional<Path> graphPi = bench.peer("graphpi");
    for (Map.Entry<String, String> pattern :
        graphPi.isPresent() ? PATTERNS.entrySet() : Set.<Map.Entry<String, String>>of()) {
      Path file =
          Files.writeString(
              bench.work().resolve("pattern.txt"),
              pattern.getValue().replaceAll("(\\d)(\\d) ?", "$1 $2\n"));
      Graph graph = Graphs.read(file);
      int n = graph.vertexCount();
      String matrix =
          IntStream.range(0, n * n)
              .mapToObj(cell -> graph.hasEdge(cell / n, cell % n) ? "1" : "0")
              .collect(Collectors.joining());
      TimedCommand count = bench.job("match", file, ours, "--count", "--unique");
      TimedCommand peer = bench.program(graphPi.orElseThrow()).with(theirs, n, matrix);
      if (count.run().numbers(",(\\d+)")[0] != peer.run().numbers("ans (\\d+)")[0]) {
        throw new IllegalStateException("the counts of the " + pattern.getKey() + " differ");
      }
      bench.compareWarmAndCold(
          "count, " + pattern.getKey(),
          count,
          8,
          () -> 1000 * peer.run().numbers("time (\\S+)")[0]);
    }
    Optional<Path> escape = bench.peer("escape");
    if (escape.isPresent()) {
      // It writes its counts to the current folder.
      bench.compare(
          "motifs of 5, cold",
          bench.job("motifs", ours, "--size", 5)::coldMillis,
          () ->
              bench
                  .program("sh")
                  .with(
                      "-c",
                      "cd \"$0\" && exec \"$1\" \"$2\"",
                      bench.work(),
                      escape.get().toAbsolutePath(),
                      theirs.toAbsolutePath())
                  .run()
                  .millis());
    }
  }

  public static void cfi(BenchContext bench) throws Exception {
    Optional<Path> traces = bench.peer("dreadnaut");
    for (int gadgets : traces.isPresent() ? new int[] {60, 200} : new int[0]) {
      Graph base = Generators.regular(gadgets, 3, 1);
      List<Graph> pair =
          List.of(CfiGraphs.of(base, 0), Generators.shuffle(CfiGraphs.of(base, 1), 1));
      List<Path> files =
          List.of(bench.work().resolve("cfi-0.tgraph"), bench.work().resolve("cfi-1.tgraph"));
      Graphs.write(pair.get(0), files.get(0));
      Graphs.write(pair.get(1), files.get(1));
      Path script =
          Files.writeString(
              bench.work().resolve("cfi.dre"),
              "At c -a -m " + dreadnaut(pair.get(0)) + " x @ " + dreadnaut(pair.get(1)) + " x #\n");
      bench.compare(
          "CFI graphs of " + 10 * gadgets + " vertices, cold",
          bench.job("iso", files.get(0), files.get(1)).expecting(4)::coldMillis,
          () ->
              bench
                  .program("sh")
                  .with("-c", "\"$0\" < \"$1\" | grep different", traces.orElseThrow(), script)
                  .run()
                  .millis());
    }
  }

  private static String dreadnaut(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(
            v ->
                graph.outNeighbours(v).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining(";\n", "n=" + graph.vertexCount() + " g\n", "."));
  }

  /** The numbers of vertices and edges, and then each edge once. */
  private static Path withSizes(CsrGraph graph, Path file) throws IOException {
    StringBuilder text =
        new StringBuilder()
            .append(graph.vertexCount())
            .append(' ')
            .append(graph.edgeCount())
            .append('\n');
    graph.forEachEdge((v, w, weight) -> text.append(v).append(' ').append(w).append('\n'));
    return Files.writeString(file, text);
  }
}
