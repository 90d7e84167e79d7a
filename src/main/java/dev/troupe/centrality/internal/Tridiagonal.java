package dev.troupe.centrality.internal;

import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** The symmetric tridiagonal matrix that a {@link Lanczos} iteration builds, a row at a time. */
public final class Tridiagonal {
  /** The iteration has converged when its residual is below this part of the eigenvalue. */
  private static final double TOLERANCE = 1e-13;

  /**
   * Rounding can keep the residual above the tolerance for good. So the iteration has also
   * converged when the residual has been below this part, and a quarter more steps have not lowered
   * it.
   */
  private static final double TOLERANCE_IF_STALLED = 1e-8;

  /** On a path, the residual is at its least for only about this many steps. */
  private static final int MOST_STEPS_UNCHECKED = 20;

  private static final int BISECTIONS = 60;
  private static final int INVERSE_ITERATIONS = 3;

  private final DoubleArrayList diagonal = new DoubleArrayList();

  /** Entry i joins rows i and i + 1. The last one lies outside the matrix. */
  private final DoubleArrayList beside = new DoubleArrayList();

  private int sizeAtLastCheck;
  private double[] best = {};
  private double leastResidual = Double.POSITIVE_INFINITY;

  public void add(Lanczos state) {
    diagonal.add(state.alpha());
    beside.add(state.beta());
  }

  public int size() {
    return diagonal.size();
  }

  /**
   * Whether {@link #check} is worth its time now: at intervals that grow with the steps, and when
   * the vectors have run out.
   */
  public boolean isCheckDue() {
    return size() > sizeAtLastCheck + Math.min(MOST_STEPS_UNCHECKED, sizeAtLastCheck / 50)
        || beside.topDouble() < 1e-6 * diagonal.getDouble(0);
  }

  /** Solves the matrix as it is now, and returns whether the iteration has converged. */
  public boolean check() {
    sizeAtLastCheck = size();
    double[] eigenvector = greatestEigenvector();
    double residual = beside.topDouble() * Math.abs(eigenvector[size() - 1]);
    if (residual < leastResidual) {
      leastResidual = residual;
      best = eigenvector;
    }
    boolean isStalled = size() > best.length + best.length / 4;
    return leastResidual <= (isStalled ? TOLERANCE_IF_STALLED : TOLERANCE) * diagonal.getDouble(0);
  }

  /** The weights of the iteration's vectors that have given the least residual in any check. */
  public double[] bestWeights() {
    return best;
  }

  /** The unit eigenvector of the greatest eigenvalue, by bisection and inverse iteration. */
  private double[] greatestEigenvector() {
    double[] pivots = new double[size()];
    double low = 0;
    double high =
        1
            + diagonal.doubleStream().max().orElseThrow()
            + 2 * beside.doubleStream().max().orElseThrow();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (factor(middle, pivots)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    factor(high + 4 * Math.ulp(high), pivots);
    double[] vector = new double[size()];
    vector[0] = 1;
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      solve(pivots, vector);
    }
    return vector;
  }

  /**
   * Finds the pivots of σI − T, and returns whether all are positive. Then σ is above every
   * eigenvalue.
   */
  private boolean factor(double sigma, double[] pivots) {
    Coroutine.checkpoint(8L * size());
    for (int i = 0; i < size(); i++) {
      pivots[i] =
          sigma
              - diagonal.getDouble(i)
              - (i == 0 ? 0 : beside.getDouble(i - 1) * beside.getDouble(i - 1) / pivots[i - 1]);
      if (pivots[i] <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a vector by (σI − T)⁻¹ times it, scaled to length 1. */
  private void solve(double[] pivots, double[] vector) {
    for (int i = 1; i < size(); i++) {
      vector[i] += beside.getDouble(i - 1) / pivots[i - 1] * vector[i - 1];
    }
    for (int i = size() - 1; i >= 0; i--) {
      vector[i] =
          (vector[i] + (i + 1 < size() ? beside.getDouble(i) * vector[i + 1] : 0)) / pivots[i];
    }
    double length = Math.sqrt(Arrays.stream(vector).map(value -> value * value).sum());
    Arrays.setAll(vector, i -> vector[i] / length);
  }
}
