package dev.troupe.graph.internal;

import dev.troupe.graph.internal.build.RowMerger;
import dev.troupe.internal.slicing.Coroutine;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the undirected version of a graph's arcs. It merges each vertex's sorted outgoing and
 * incoming rows, so it takes linear time and no memory beyond the result.
 */
public final class Symmetrizer {
  private final Adjacency out;
  private final Adjacency in;

  private Symmetrizer(Adjacency out, Adjacency in) {
    this.out = out;
    this.in = in;
  }

  /** Merges the outgoing and the incoming rows of some vertices, without their weights. */
  public static Adjacency merge(Adjacency out, Adjacency in) {
    return new Symmetrizer(out, in).merge(false);
  }

  /** The number of neighbours that a row has on either side. */
  public static int mergedDegree(Adjacency out, Adjacency in, int row) {
    return out.degree(row) + in.degree(row) - new Symmetrizer(out, in).countMutualNeighbours(row);
  }

  /**
   * Returns the arcs with direction ignored. If weights are kept, two opposite arcs become one edge
   * with the sum of their weights.
   */
  public static Adjacency of(CsrGraph graph, boolean keepWeights) {
    if (!graph.isDirected()) {
      return keepWeights ? graph.out() : graph.out().unweighted();
    }
    return new Symmetrizer(graph.out(), graph.in()).merge(keepWeights && graph.isWeighted());
  }

  private Adjacency merge(boolean weighted) {
    WorkMeter meter = new WorkMeter();
    int n = out.vertexCount();
    int[] offsets = new int[n + 1];
    long arcs = 0;
    for (int v = 0; v < n; v++) {
      arcs += (long) out.degree(v) + in.degree(v) - countMutualNeighbours(v);
      offsets[v + 1] = (int) arcs;
      meter.add(1L + out.degree(v) + in.degree(v));
    }
    int[] targets = new int[GraphLimits.arcs(arcs)];
    meter.add(arcs);
    double[] weights = weighted ? new double[targets.length] : null;
    for (int v = 0; v < n; v++) {
      mergeRow(v, offsets[v], targets, weights);
      meter.add(1L + out.degree(v) + in.degree(v));
    }
    return new Adjacency(offsets, targets, weights);
  }

  /** Counts the vertices that are both an out-neighbour and an in-neighbour of v. */
  private int countMutualNeighbours(int v) {
    int count = 0;
    for (int i = out.offsets()[v], j = in.offsets()[v];
        i < out.offsets()[v + 1] && j < in.offsets()[v + 1]; ) {
      int a = out.targets()[i];
      int b = in.targets()[j];
      count += a == b ? 1 : 0;
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
    return count;
  }

  private void mergeRow(int v, int start, int[] targets, double @Nullable [] weights) {
    int outEnd = out.offsets()[v + 1];
    int inEnd = in.offsets()[v + 1];
    for (int i = out.offsets()[v], j = in.offsets()[v], at = start; i < outEnd || j < inEnd; at++) {
      int a = i < outEnd ? out.targets()[i] : Integer.MAX_VALUE;
      int b = j < inEnd ? in.targets()[j] : Integer.MAX_VALUE;
      targets[at] = Math.min(a, b);
      if (weights != null) {
        weights[at] =
            a < b ? out.weight(i) : b < a ? in.weight(j) : sum(out.weight(i), in.weight(j));
      }
      i += a <= b ? 1 : 0;
      j += b <= a ? 1 : 0;
    }
  }

  /** Adding as decimals costs about as much as reading a hundred arcs. */
  private static double sum(double first, double second) {
    Coroutine.checkpoint(100);
    return RowMerger.decimalSum(DoubleStream.of(first, second), () -> "two opposed arcs");
  }
}
