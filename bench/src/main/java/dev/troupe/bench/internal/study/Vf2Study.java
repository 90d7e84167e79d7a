package dev.troupe.bench.internal.study;

import dev.troupe.Troupe;
import dev.troupe.bench.internal.BenchContext;
import dev.troupe.bench.internal.LoopbackNodes;
import dev.troupe.bench.internal.peer.JGraphTPeer;
import dev.troupe.bench.internal.peer.PythonPeer;
import dev.troupe.generate.Generators;
import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.internal.MessageText;
import dev.troupe.io.Graphs;
import dev.troupe.job.Isomorphism;
import dev.troupe.match.Comparison;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Times the isomorphism test between a graph and a shuffled copy, on four graph families of growing
 * size, and compares it with JGraphT and NetworkX.
 */
public final class Vf2Study {
  private record Family(String name, IntFunction<Graph> ofSize, int... sizes) {}

  /** An implementation to time. It returns empty if it exceeds the time limit. */
  @FunctionalInterface
  private interface Contender {
    OptionalDouble millis(Graph first, Graph second) throws Exception;
  }

  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final int PIECE = 20;
  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "Random", n -> Generators.connectedGnm(n, 5L * n, 1), 100, 400, 1600, 6400, 25_600),
          new Family("3-regular", n -> Generators.regular(n, 3, 1), 100, 400, 1600, 6400, 25_600),
          new Family("Complete", Generators::complete, 50, 100, 200, 400, 800),
          new Family("Disconnected", Vf2Study::pieces, 100, 400, 1600, 6400, 25_600));

  private Vf2Study() {}

  public static void run(BenchContext lab) throws Exception {
    StudyResults study = new StudyResults(lab, "study-vf2");
    try (LoopbackNodes nodes = new LoopbackNodes(lab, 2, 1);
        Troupe far = Troupe.cluster(nodes.addresses());
        Troupe one = BenchContext.local(1);
        Troupe two = BenchContext.local(2)) {
      Map<String, Contender> contenders = new LinkedHashMap<>();
      contenders.put("1 worker", ours(lab, one));
      contenders.put("2 workers", ours(lab, two));
      contenders.put("two nodes", ours(lab, far));
      contenders.put(
          "JGraphT",
          (first, second) ->
              JGraphTPeer.millis(first, second, LIMIT).isEmpty()
                  ? OptionalDouble.empty()
                  : JGraphTPeer.millis(first, second, LIMIT));
      PythonPeer.find(lab)
          .ifPresent(
              python ->
                  contenders.put(
                      "NetworkX",
                      (first, second) ->
                          python.millisIfInTime(
                              "networkx",
                              LIMIT.toSeconds(),
                              saved(lab, first, "first"),
                              saved(lab, second, "second"))));
      for (Family family : FAMILIES) {
        Graph warming = family.ofSize().apply(family.sizes()[3]);
        Stream.of(two, far)
            .forEach(
                troupe ->
                    lab.warmMillis(
                        troupe, Isomorphism.of(warming, Generators.shuffle(warming, 3))));
        ChartPanel panel = study.panel(family.name() + " graphs", "vertices", "ms");
        for (Map.Entry<String, Contender> contender : contenders.entrySet()) {
          grow(lab, family, contender.getKey(), contender.getValue(), panel);
        }
      }
    }
    study.write();
  }

  private static void grow(
      BenchContext lab, Family family, String name, Contender contender, ChartPanel panel)
      throws Exception {
    for (int size : family.sizes()) {
      Graph graph = family.ofSize().apply(size);
      OptionalDouble millis = contender.millis(graph, Generators.shuffle(graph, 7));
      if (millis.isEmpty()) {
        lab.report(
            name + ", " + family.name(),
            "over "
                + LIMIT.toSeconds()
                + " s at "
                + MessageText.vertices(size)
                + "; no larger one tried");
        return;
      }
      panel.add(name, size, millis.getAsDouble());
    }
  }

  private static Contender ours(BenchContext lab, Troupe troupe) {
    return (first, second) -> {
      if (troupe.run(Isomorphism.of(first, second)) instanceof Comparison.Different different) {
        throw new IllegalStateException("a shuffled copy differs: " + different.reason());
      }
      return OptionalDouble.of(lab.warmMillis(troupe, Isomorphism.of(first, second)));
    };
  }

  /** Many small random components. */
  private static Graph pieces(int vertices) {
    GraphBuilder graph = Graph.undirected();
    for (int first = 0; first < vertices; first += PIECE) {
      Graph piece = Generators.connectedGnm(PIECE, 2L * PIECE, first);
      for (int v = 0; v < PIECE; v++) {
        for (int w : piece.outNeighbours(v).toArray()) {
          graph.edge(Integer.toString(first + v), Integer.toString(first + w));
        }
      }
    }
    return graph.build();
  }

  private static Path saved(BenchContext lab, Graph graph, String name) throws IOException {
    Path file = lab.work().resolve(name + ".el");
    Graphs.write(graph, file);
    return file;
  }
}
