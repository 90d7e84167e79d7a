package dev.troupe.testing;

import dev.troupe.graph.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** The definitions, taken literally. */
public final class Oracles {
  private Oracles() {}

  public static int[] depths(Graph graph, int source) {
    int[] depths = new int[graph.vertexCount()];
    Arrays.fill(depths, -1);
    depths[source] = 0;
    for (Deque<Integer> queue = new ArrayDeque<>(List.of(source)); !queue.isEmpty(); ) {
      int v = queue.remove();
      for (int w : graph.outNeighbours(v).toArray()) {
        if (depths[w] < 0) {
          depths[w] = depths[v] + 1;
          queue.add(w);
        }
      }
    }
    return depths;
  }

  /** Lists every way in which two transmissions can happen. */
  public static double expectedForce(MatrixGraph graph, int seed) {
    int[][] out =
        IntStream.range(0, graph.size()).mapToObj(graph::neighbours).toArray(int[][]::new);
    List<Long> degrees = new ArrayList<>();
    for (int a : out[seed]) {
      IntStream.concat(
              Arrays.stream(out[seed]).filter(b -> b != a),
              Arrays.stream(out[a]).filter(b -> b != seed))
          .forEach(
              b ->
                  degrees.add(
                      IntStream.of(seed, a, b)
                          .flatMap(v -> Arrays.stream(out[v]))
                          .filter(w -> w != seed && w != a && w != b)
                          .count()));
    }
    double total = degrees.stream().mapToLong(d -> d).sum();
    return degrees.stream()
        .filter(d -> d > 0)
        .mapToDouble(d -> -(d / total) * Math.log(d / total))
        .sum();
  }

  /** The distances by weight from a source, by Dijkstra's algorithm. */
  public static double[] distances(Graph graph, int source) {
    double[] distances = new double[graph.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    PriorityQueue<Map.Entry<Double, Integer>> queue =
        new PriorityQueue<>(Map.Entry.comparingByKey());
    queue.add(Map.entry(0.0, source));
    while (!queue.isEmpty()) {
      Map.Entry<Double, Integer> next = queue.remove();
      int v = next.getValue();
      if (Double.isInfinite(distances[v])) {
        distances[v] = next.getKey();
        graph
            .outNeighbours(v)
            .forEach(w -> queue.add(Map.entry(distances[v] + graph.weight(v, w).orElseThrow(), w)));
      }
    }
    return distances;
  }

  /**
   * For each vertex, the share of the shortest paths through it, summed over the ordered pairs that
   * lie at most a radius apart. No weight may be zero.
   */
  public static double[] betweenness(MatrixGraph graph, boolean byWeight, double radius) {
    int size = graph.size();
    double[][] d = graph.distances(byWeight);
    double[][] paths = new double[size][size];
    for (int s = 0; s < size; s++) {
      double[] from = d[s];
      paths[s][s] = 1;
      for (int v :
          IntStream.range(0, size)
              .boxed()
              .sorted(Comparator.comparingDouble(x -> from[x]))
              .toList()) {
        for (int w : graph.neighbours(v)) {
          paths[s][w] +=
              from[v] + (byWeight ? graph.weights()[v][w] : 1) == from[w] ? paths[s][v] : 0;
        }
      }
    }
    double[] through = new double[size];
    for (int pair = 0; pair < size * size; pair++) {
      int s = pair / size;
      int t = pair % size;
      Arrays.setAll(
          through,
          v ->
              through[v]
                  + (v != s && v != t && d[s][t] <= radius && d[s][v] + d[v][t] == d[s][t]
                      ? paths[s][v] * paths[v][t] / paths[s][t]
                      : 0));
    }
    return through;
  }

  /** Lists every way, and adds up the arcs that leave each set one by one. */
  public static double weightedExpectedForce(MatrixGraph graph, int seed) {
    List<Double> ways = new ArrayList<>();
    for (int a : graph.neighbours(seed)) {
      for (int from : new int[] {seed, a}) {
        for (int b : graph.neighbours(from)) {
          if (b != seed && b != a) {
            ways.add(
                graph.weights()[seed][a]
                    / leaving(graph, Set.of(seed))
                    * (graph.weights()[from][b]
                        / leaving(graph, Set.of(seed, a))
                        * leaving(graph, Set.of(seed, a, b))));
          }
        }
      }
    }
    ways.removeIf(x -> x.isNaN() || x == 0);
    double total = ways.stream().mapToDouble(x -> x).sum();
    return ways.stream().mapToDouble(x -> -(x / total) * (Math.log(x) - Math.log(total))).sum();
  }

  private static double leaving(MatrixGraph graph, Set<Integer> set) {
    return set.stream()
        .flatMapToDouble(
            v ->
                Arrays.stream(graph.neighbours(v))
                    .filter(w -> !set.contains(w))
                    .mapToDouble(w -> graph.weights()[v][w]))
        .sum();
  }
}
