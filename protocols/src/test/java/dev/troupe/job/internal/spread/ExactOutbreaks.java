package dev.troupe.job.internal.spread;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Works out outbreaks on a tiny graph exactly, from every subset of its edges. Sets of vertices are
 * bits of an {@code int}.
 */
final class ExactOutbreaks {
  private record Edge(int source, int target, double chance) {}

  private final Graph graph;
  private final List<Edge> edges = new ArrayList<>();

  ExactOutbreaks(Graph graph, double beta) {
    this.graph = graph;
    CsrGraph.of(graph)
        .forEachEdge((v, w, weight) -> edges.add(new Edge(v, w, 1 - Math.pow(1 - beta, weight))));
  }

  /**
   * A graph of seven vertices and at most ten edges, which may be directed, weighted and looped.
   */
  static Graph randomGraph(Random random) {
    GraphBuilder builder = random.nextBoolean() ? Graph.directed() : Graph.undirected();
    IntStream.range(0, 7).forEach(v -> builder.vertex("" + v));
    int heaviest = random.nextBoolean() ? 1 : 3;
    IntStream.range(0, random.nextInt(11))
        .forEach(
            edge ->
                builder.edge(
                    "" + random.nextInt(7),
                    "" + random.nextInt(7),
                    random.nextInt(1, heaviest + 1)));
    return builder.build().withWeights((v, w, weight) -> weight);
  }

  /** Each vertex's chance of being infected. */
  double[] risks(int cases, int immune) {
    double[] risks = new double[graph.vertexCount()];
    for (int live = 0; live < 1 << edges.size(); live++) {
      double chance = 1;
      for (int edge = 0; edge < edges.size(); edge++) {
        chance *= (live >> edge & 1) == 1 ? edges.get(edge).chance() : 1 - edges.get(edge).chance();
      }
      int infected = infected(live, cases, immune);
      for (int v = 0; v < risks.length; v++) {
        risks[v] += chance * (infected >> v & 1);
      }
    }
    return risks;
  }

  /** The mean outbreak from the cases, or if there are none from a random susceptible vertex. */
  double mean(int cases, int immune) {
    return cases != 0
        ? Arrays.stream(risks(cases, immune)).sum()
        : IntStream.range(0, graph.vertexCount())
            .filter(v -> (immune >> v & 1) == 0)
            .mapToDouble(v -> mean(1 << v, immune))
            .average()
            .orElseThrow();
  }

  private int infected(int live, int cases, int immune) {
    int infected = cases;
    for (int before = 0; before != infected; ) {
      before = infected;
      for (int i = 0; i < edges.size(); i++) {
        Edge edge = edges.get(i);
        int ends = 1 << edge.source() | 1 << edge.target();
        boolean isTried = (infected & (graph.isDirected() ? 1 << edge.source() : ends)) != 0;
        infected |= isTried && (live >> i & 1) == 1 ? ends & ~immune : 0;
      }
    }
    return infected;
  }
}
