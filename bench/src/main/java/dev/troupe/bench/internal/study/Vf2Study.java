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
  private interface TimedImplementation {
    OptionalDouble millis(Graph first, Graph second) throws Exception;
  }

  private static final Duration LIMIT = Duration.ofSeconds(5);
  private static final int COMPONENT_SIZE = 20;
  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "Random", n -> Generators.connectedGnm(n, 5L * n, 1), 100, 400, 1600, 6400, 25_600),
          new Family("3-regular", n -> Generators.regular(n, 3, 1), 100, 400, 1600, 6400, 25_600),
          new Family("Complete", Generators::complete, 50, 100, 200, 400, 800),
          new Family("Disconnected", Vf2Study::smallComponents, 100, 400, 1600, 6400, 25_600));

  private Vf2Study() {}

  public static void run(BenchContext bench) throws Exception {
    StudyResults study = new StudyResults(bench, "study-vf2");
    try (LoopbackNodes nodes = new LoopbackNodes(bench, 2, 1);
        Troupe cluster = Troupe.cluster(nodes.addresses());
        Troupe one = BenchContext.local(1);
        Troupe two = BenchContext.local(2)) {
      Map<String, TimedImplementation> implementations = new LinkedHashMap<>();
      implementations.put("1 worker", ours(bench, one));
      implementations.put("2 workers", ours(bench, two));
      implementations.put("two nodes", ours(bench, cluster));
      implementations.put(
          "JGraphT",
          (first, second) ->
              JGraphTPeer.millis(first, second, LIMIT).isEmpty()
                  ? OptionalDouble.empty()
                  : JGraphTPeer.millis(first, second, LIMIT));
      PythonPeer.find(bench)
          .ifPresent(
              python ->
                  implementations.put(
                      "NetworkX",
                      (first, second) ->
                          python.millisIfInTime(
                              "networkx",
                              LIMIT.toSeconds(),
                              saved(bench, first, "first"),
                              saved(bench, second, "second"))));
      for (Family family : FAMILIES) {
        Graph warmUpGraph = family.ofSize().apply(family.sizes()[3]);
        Stream.of(two, cluster)
            .forEach(
                troupe ->
                    bench.warmMillis(
                        troupe, Isomorphism.of(warmUpGraph, Generators.shuffle(warmUpGraph, 3))));
        ChartPanel panel = study.panel(family.name() + " graphs", "vertices", "ms");
        for (Map.Entry<String, TimedImplementation> implementation : implementations.entrySet()) {
          timeGrowingSizes(
              bench, family, implementation.getKey(), implementation.getValue(), panel);
        }
      }
    }
    study.write();
  }

  private static void timeGrowingSizes(
      BenchContext bench,
      Family family,
      String name,
      TimedImplementation implementation,
      ChartPanel panel)
      throws Exception {
    for (int size : family.sizes()) {
      Graph graph = family.ofSize().apply(size);
      OptionalDouble millis = implementation.millis(graph, Generators.shuffle(graph, 7));
      if (millis.isEmpty()) {
        bench.report(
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

  private static TimedImplementation ours(BenchContext bench, Troupe troupe) {
    return (first, second) -> {
      if (troupe.run(Isomorphism.of(first, second)) instanceof Comparison.Different different) {
        throw new IllegalStateException("a shuffled copy differs: " + different.reason());
      }
      return OptionalDouble.of(bench.warmMillis(troupe, Isomorphism.of(first, second)));
    };
  }

  /** Many small random components. */
  private static Graph smallComponents(int vertices) {
    GraphBuilder graph = Graph.undirected();
    for (int first = 0; first < vertices; first += COMPONENT_SIZE) {
      Graph component = Generators.connectedGnm(COMPONENT_SIZE, 2L * COMPONENT_SIZE, first);
      for (int v = 0; v < COMPONENT_SIZE; v++) {
        for (int w : component.outNeighbours(v).toArray()) {
          graph.edge(Integer.toString(first + v), Integer.toString(first + w));
        }
      }
    }
    return graph.build();
  }

  private static Path saved(BenchContext bench, Graph graph, String name) throws IOException {
    Path file = bench.work().resolve(name + ".el");
    Graphs.write(graph, file);
    return file;
  }
}
