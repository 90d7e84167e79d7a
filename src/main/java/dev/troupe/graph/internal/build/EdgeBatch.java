package dev.troupe.graph.internal.build;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of edges from which a graph will be built. The ends are either vertex numbers or,
 * until the vertices have been numbered, the codes that a {@code NameTable} gave their names.
 */
public final class EdgeBatch {
  private int[] ends;
  private double @Nullable [] weights;
  private int size;

  public EdgeBatch() {
    this(16);
  }

  public EdgeBatch(int capacity) {
    ends = new int[2 * capacity];
  }

  public void add(int source, int target) {
    if (2 * size == ends.length) {
      resize(size + size / 2 + 16);
    }
    ends[2 * size] = source;
    ends[2 * size + 1] = target;
    if (weights != null) {
      weights[size] = 1;
    }
    size++;
  }

  public void add(int source, int target, double weight) {
    add(source, target);
    ensureWeights()[size - 1] = weight + 0.0; // Turns -0 into 0.
  }

  /** Makes this batch a weighted one, in which the edges so far weigh 1. */
  double[] ensureWeights() {
    if (weights == null) {
      weights = new double[ends.length / 2];
      Arrays.fill(weights, 0, size, 1);
    }
    return weights;
  }

  /** Makes this batch an unweighted one. */
  public void dropWeights() {
    weights = null;
  }

  public int size() {
    return size;
  }

  int spareCapacity() {
    return ends.length / 2 - size;
  }

  public static long total(List<EdgeBatch> batches) {
    return batches.stream().mapToLong(EdgeBatch::size).sum();
  }

  public boolean isWeighted() {
    return weights != null;
  }

  /** The backing array: edge i runs from {@code ends[2 * i]} to {@code ends[2 * i + 1]}. */
  public int[] ends() {
    return ends;
  }

  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** A copy without spare room. */
  public EdgeBatch copy() {
    EdgeBatch copy = new EdgeBatch(0);
    copy.ends = ends;
    copy.weights = weights;
    copy.size = size;
    copy.resize(size);
    return copy;
  }

  /** Frees the spare capacity if it is more than an eighth of the size, and returns this batch. */
  public EdgeBatch trimmed() {
    if (spareCapacity() > size / 8) {
      resize(size);
    }
    return this;
  }

  /** A new batch with every edge reversed and the self-loops left out. */
  public EdgeBatch reversed() {
    EdgeBatch reversed = new EdgeBatch(size);
    if (weights != null) {
      reversed.ensureWeights();
    }
    for (int i = 0; i < size; i++) {
      if (ends[2 * i] != ends[2 * i + 1]) {
        reversed.add(ends[2 * i + 1], ends[2 * i]);
        if (reversed.weights != null) {
          reversed.weights[reversed.size - 1] = weight(i);
        }
      }
    }
    return reversed;
  }

  /**
   * Drops the edges whose source is greater than their target, and returns how many it dropped. The
   * batch must have no weights.
   */
  int dropDescending() {
    int kept = 0;
    for (int i = 0, end = 2 * size; i < end; i += 2) {
      int source = ends[i];
      int target = ends[i + 1];
      ends[kept] = source;
      ends[kept + 1] = target;
      kept += source <= target ? 2 : 0;
    }
    int dropped = size - kept / 2;
    size = kept / 2;
    return dropped;
  }

  /** Removes all edges and frees their memory. */
  void release() {
    size = 0;
    resize(0);
  }

  private void resize(int capacity) {
    ends = Arrays.copyOf(ends, 2 * capacity);
    if (weights != null) {
      weights = Arrays.copyOf(weights, capacity);
    }
  }
}
