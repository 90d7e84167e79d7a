package dev.troupe.centrality.internal;

import dev.troupe.graph.GraphSource;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.internal.slicing.SlicedLoops;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.stream.IntStream;

/**
 * {@link PageRank} of an undirected graph by conjugate gradients (Hestenes, Stiefel 1952), which
 * take a quarter to a third as many passes over the arcs.
 *
 * <p>With D for the degrees and A for the adjacency matrix, the ranks are in proportion to D y,
 * where (D − 0.85 A) y = 1. That matrix is symmetric, and D is its preconditioner. A vertex without
 * edges counts as having the degree 1. The caller multiplies {@link #direction} by A, wherever the
 * arcs are.
 *
 * <p>The direction is rounded to single precision, which halves the cache misses of the product.
 * That costs the result no digit, because the solution and the residual both follow the rounded
 * direction exactly.
 *
 * <p>The vectors are changed in place. A step that was interrupted or has ended may be asked for
 * again, and then does only what is left of it.
 */
public final class UndirectedPageRank {
  /** The most that a vertex's equation may be off, as a part of its rank. */
  private static final double TOLERANCE = 2e-13;

  /** Each step shrinks a bound on the error by 0.56, so far fewer than these are needed. */
  private static final int MOST_STEPS = 100;

  private static final int PASSES_PER_STEP = 3;

  /** Goes over the vertices from one up to another. */
  private interface Pass {
    void run(int from, int to);
  }

  private final int[] degrees;
  private final double[] solution;
  private final double[] residual;
  private final float[] direction;

  private int passesDone;
  private int nextVertex;

  /** The product of the direction with itself through the matrix. */
  private double curvature;

  /** The squared length of the residual through the preconditioner, before and after a step. */
  private double oldNorm;

  private double norm;
  private boolean hasConverged;

  public UndirectedPageRank(GraphSource graph) {
    degrees = SlicedLoops.map(graph.vertexCount(), v -> Math.max(1, graph.outDegree(v)));
    solution = new double[degrees.length];
    residual = new double[degrees.length];
    direction = new float[degrees.length];
    SlicedLoops.forEach(
        degrees.length,
        v -> {
          residual[v] = 1;
          direction[v] = 1f / degrees[v];
          norm += 1.0 / degrees[v];
        });
  }

  public double direction(int vertex) {
    return direction[vertex];
  }

  /**
   * Writes the bits of some entries of A times the direction, just as {@link AdjacencyProduct}
   * would compute them.
   */
  public void multiply(Adjacency arcs, int from, int to, long[] product) {
    WorkMeter meter = new WorkMeter();
    for (int v = from; v < to; v++) {
      product[v] =
          Double.doubleToRawLongBits(
              sumOver(arcs.targets(), arcs.offsets()[v], arcs.offsets()[v + 1]));
      meter.add(1L + arcs.degree(v));
    }
  }

  public int stepsDone() {
    return passesDone / PASSES_PER_STEP;
  }

  public boolean isDone() {
    return hasConverged || degrees.length == 0 || stepsDone() == MOST_STEPS;
  }

  /** Takes the step of this number, given the bits of A times the direction. */
  public void step(int number, long[] product) {
    int first = PASSES_PER_STEP * number;
    runOnce(first, (from, to) -> addCurvature(product, from, to));
    runOnce(first + 1, (from, to) -> advance(product, from, to));
    runOnce(first + 2, this::turn);
  }

  /** The ranks, which sum to 1. */
  public double[] ranks() {
    double sum =
        IntStream.range(0, degrees.length).mapToDouble(v -> degrees[v] * solution[v]).sum();
    double[] ranks = new double[degrees.length];
    SlicedLoops.forEach(ranks.length, v -> ranks[v] = degrees[v] * solution[v] / sum);
    return ranks;
  }

  private double sumOver(int[] targets, int from, int to) {
    double sum = 0;
    for (int arc = from; arc < to; arc++) {
      sum += direction[targets[arc]];
    }
    return sum;
  }

  private void runOnce(int number, Pass pass) {
    while (passesDone == number) {
      int end = SlicedLoops.batchEnd(nextVertex, degrees.length);
      pass.run(nextVertex, end);
      nextVertex = end % degrees.length;
      passesDone += end / degrees.length;
    }
  }

  private void addCurvature(long[] product, int from, int to) {
    double sum = 0;
    for (int v = from; v < to; v++) {
      sum += direction[v] * timesMatrix(product, v);
    }
    curvature = from == 0 ? sum : curvature + sum;
    oldNorm = norm;
  }

  private void advance(long[] product, int from, int to) {
    double length = oldNorm / curvature;
    double sum = 0;
    boolean isWithinTolerance = true;
    for (int v = from; v < to; v++) {
      solution[v] += length * direction[v];
      residual[v] -= length * timesMatrix(product, v);
      sum += residual[v] * residual[v] / degrees[v];
      isWithinTolerance &= Math.abs(residual[v]) <= TOLERANCE * degrees[v] * solution[v];
    }
    norm = from == 0 ? sum : norm + sum;
    hasConverged = isWithinTolerance && (from == 0 || hasConverged);
  }

  private void turn(int from, int to) {
    double kept = norm / oldNorm;
    for (int v = from; v < to; v++) {
      direction[v] = (float) (residual[v] / degrees[v] + kept * direction[v]);
    }
  }

  private double timesMatrix(long[] product, int v) {
    return (double) degrees[v] * direction[v]
        - PageRank.DAMPING * Double.longBitsToDouble(product[v]);
  }
}
