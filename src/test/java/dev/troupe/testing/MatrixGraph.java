package dev.troupe.testing;

import dev.troupe.graph.Graph;
import dev.troupe.graph.GraphBuilder;
import dev.troupe.graph.internal.CsrGraph;
import java.util.Random;
import java.util.stream.IntStream;

/** A small graph as a plain matrix of weights, for oracles that share no code with the product. */
public record MatrixGraph(boolean directed, boolean weighted, double[][] weights) {
  /** Directed or not, weighted or not, from empty to complete, with self-loops and loose ends. */
  public static MatrixGraph random(long seed, int mostVertices) {
    Random random = new Random(seed);
    int n = random.nextInt(mostVertices + 1);
    double density = random.nextBoolean() ? random.nextDouble() : 3 * random.nextDouble() / (n + 1);
    return random(random, n, density, random.nextBoolean(), random.nextBoolean());
  }

  /** Weights are quarters from 0 to 3, which add up exactly and tie often. */
  public static MatrixGraph random(
      Random random, int n, double density, boolean directed, boolean weighted) {
    double[][] weights = new double[n][n];
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < n; w++) {
        boolean present = random.nextDouble() < (v == w ? density / 4 : density);
        double weight = weighted ? random.nextInt(13) / 4.0 : 1;
        weights[v][w] = !directed && w < v ? weights[w][v] : present ? weight : Double.NaN;
      }
    }
    return new MatrixGraph(directed, weighted, weights);
  }

  public int size() {
    return weights.length;
  }

  public boolean has(int v, int w) {
    return !Double.isNaN(weights[v][w]);
  }

  /** The out-neighbours, a self-loop left out. */
  public int[] neighbours(int v) {
    return IntStream.range(0, size()).filter(w -> w != v && has(v, w)).toArray();
  }

  /** The product's graph, in which vertex v is named v. */
  public CsrGraph graph() {
    GraphBuilder builder = directed ? Graph.directed() : Graph.undirected();
    for (int v = 0; v < size(); v++) {
      builder.vertex("" + v);
      for (int w = 0; w < size(); w++) {
        if (has(v, w) && weighted) {
          builder.edge("" + v, "" + w, weights[v][w]);
        } else if (has(v, w)) {
          builder.edge("" + v, "" + w);
        }
      }
    }
    return CsrGraph.of(builder.build());
  }

  /** All distances, by Floyd and Warshall. */
  public double[][] distances(boolean byWeight) {
    int n = size();
    double[][] d = new double[n][n];
    for (int v = 0; v < n; v++) {
      for (int w = 0; w < n; w++) {
        d[v][w] = v == w ? 0 : !has(v, w) ? Double.POSITIVE_INFINITY : byWeight ? weights[v][w] : 1;
      }
    }
    for (int via = 0; via < n; via++) {
      for (double[] from : d) {
        for (int w = 0; w < n; w++) {
          from[w] = Math.min(from[w], from[via] + d[via][w]);
        }
      }
    }
    return d;
  }
}
