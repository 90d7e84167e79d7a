package dev.troupe.centrality.internal;

import dev.troupe.centrality.IteratedScores;
import dev.troupe.graph.GraphSource;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.ArrayScores;
import dev.troupe.internal.SignificantDigits;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;

/**
 * One state of the Lanczos iteration (Lanczos 1950) towards the greatest eigenvector of an
 * undirected graph. Where repeated multiplication takes k rounds, this takes about √k.
 *
 * <p>It keeps no basis. A first pass finds the tridiagonal matrix, and a second repeats the same
 * steps and adds up their vectors. The result is a polynomial in A applied to the start, so
 * components with equal eigenvalues keep their proportions. Immutable.
 *
 * @param vector the one to be multiplied next
 * @param beta the length that it had before it was scaled to 1
 * @param alpha the last entry on the diagonal
 * @param sum in the second pass, the vectors so far, each times its weight
 */
public record Lanczos(double[] vector, double[] previous, double alpha, double beta, double[] sum) {

  private static final int LEAST_CAP = 1000;
  private static final int GREATEST_CAP = 200_000;

  /** How many arcs and vertices a pass may read, unless the caller has less time. */
  public static final long BUDGET = 20_000_000_000L;

  /** Scores below this are rounding errors, and become 0. */
  private static final double NOISE = 1e-11;

  /** The most steps of a pass that may read so many arcs and vertices, within fixed bounds. */
  public static int cap(GraphSource edges, long budget) {
    return (int)
        Math.max(
            LEAST_CAP,
            Math.min(GREATEST_CAP, budget / (1L + edges.vertexCount() + 2 * edges.edgeCount())));
  }

  public static Lanczos from(double[] start) {
    double length = Math.sqrt(dot(start, start));
    return new Lanczos(
        Arrays.stream(start).map(value -> value / length).toArray(),
        new double[start.length],
        0,
        0,
        new double[start.length]);
  }

  /**
   * The next state, from the product of A and this one's vector. That vector is added to the sum
   * with this weight.
   */
  public Lanczos next(double[] product, double weight) {
    double[] next = new double[vector.length];
    for (int v = 0; v < next.length; v++) {
      next[v] = product[v] - beta * previous[v];
    }
    double diagonal = dot(next, vector);
    for (int v = 0; v < next.length; v++) {
      next[v] -= diagonal * vector[v];
    }
    double length = Math.sqrt(dot(next, next));
    double scale = length == 0 ? 0 : 1 / length;
    double[] more = weight == 0 ? sum : new double[sum.length];
    for (int v = 0; v < next.length; v++) {
      next[v] *= scale;
    }
    for (int v = 0; v < next.length && weight != 0; v++) {
      more[v] = sum[v] + weight * vector[v];
    }
    Coroutine.checkpoint(4L * next.length);
    return new Lanczos(next, vector, diagonal, length, more);
  }

  /** The sum as scores with a maximum of 1. */
  public IteratedScores scores(Vertices graph, boolean hasConverged, int iterations) {
    double greatest = Arrays.stream(sum).max().orElseThrow();
    double[] scores =
        Arrays.stream(sum).map(value -> value / greatest < NOISE ? 0 : value / greatest).toArray();
    return new CappedScores(
        new ArrayScores(graph, SignificantDigits.round(scores)), hasConverged, iterations);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int v = 0; v < a.length; v++) {
      sum += a[v] * b[v];
    }
    return sum;
  }
}
