package dev.troupe.graph.internal;

import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Arcs in compressed sparse row (CSR) form. The row of vertex v is the part of {@code targets} from
 * {@code offsets[v]} up to {@code offsets[v + 1]}. Each row is sorted and has no repeats. The
 * arrays must not be modified.
 */
public record Adjacency(int[] offsets, int[] targets, double @Nullable [] weights) {
  public int vertexCount() {
    return offsets.length - 1;
  }

  public int arcCount() {
    return targets.length;
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  public double weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }

  /** For each vertex, the sum of its arcs' weights, which is its degree if they have none. */
  public double[] strengths() {
    double[] sums = new double[vertexCount()];
    for (int v = 0; v < sums.length; v++) {
      sums[v] =
          weights == null ? degree(v) : Arrays.stream(weights, offsets[v], offsets[v + 1]).sum();
      Coroutine.checkpoint(weights == null ? 1 : 1L + degree(v));
    }
    return sums;
  }

  /** The greatest weight, which is 1 without weights, and is never 0. */
  public double greatestWeight() {
    if (weights == null || weights.length == 0) {
      return 1;
    }
    double greatest = Double.MIN_NORMAL;
    for (int arc = 0; arc < weights.length; ) {
      for (int end = SlicedLoops.batchEnd(arc, weights.length); arc < end; arc++) {
        greatest = Math.max(greatest, weights[arc]);
      }
    }
    return greatest;
  }

  /** The index of an arc, or a negative number if there is none. */
  public int arc(int source, int target) {
    return Arrays.binarySearch(targets, offsets[source], offsets[source + 1], target);
  }

  public boolean has(int source, int target) {
    return arc(source, target) >= 0;
  }

  public IntStream row(int vertex) {
    return Arrays.stream(targets, offsets[vertex], offsets[vertex + 1]);
  }

  public Adjacency unweighted() {
    return weights == null ? this : new Adjacency(offsets, targets, null);
  }

  /** A copy of the rows from {@code from} up to {@code to}, of which the first is row 0. */
  public Adjacency slice(int from, int to) {
    int first = offsets[from];
    return new Adjacency(
        Arrays.stream(offsets, from, to + 1).map(offset -> offset - first).toArray(),
        Arrays.copyOfRange(targets, first, offsets[to]),
        weights == null ? null : Arrays.copyOfRange(weights, first, offsets[to]));
  }

  /** Whether both have the same arcs, whatever their weights. */
  public boolean sameArcs(Adjacency other) {
    return Arrays.equals(offsets, other.offsets) && Arrays.equals(targets, other.targets);
  }

  /**
   * Splits the vertices into consecutive ranges that each have about the same number of arcs plus
   * vertices. Range p runs from {@code result[p]} up to {@code result[p + 1]}.
   */
  public static int[] balancedRanges(int[] offsets, int parts) {
    int n = offsets.length - 1;
    long total = (long) offsets[n] + n;
    int[] bounds = new int[parts + 1];
    for (int part = 1; part <= parts; part++) {
      long wanted = total * part / parts;
      int low = bounds[part - 1];
      for (int high = n; low < high; ) {
        int middle = (low + high) >>> 1;
        if ((long) offsets[middle] + middle < wanted) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      bounds[part] = low;
    }
    return bounds;
  }
}
