package dev.troupe.graph.internal.build;

import dev.troupe.graph.BadInputException;
import dev.troupe.graph.Merge;
import dev.troupe.graph.Vertices;
import dev.troupe.graph.internal.Adjacency;
import dev.troupe.graph.internal.SelfLoops;
import dev.troupe.internal.MessageText;
import dev.troupe.internal.ParallelLoops;
import dev.troupe.internal.RadixSorter;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Sorts rows in place, merges repeated arcs and takes out the self-loops. An arc that weighs
 * infinity is closed, and is dropped.
 */
public final class RowMerger {
  private static final int PIECES_PER_CORE = 8;

  private final UnmergedRows rows;
  private final int firstVertex;
  private final Vertices names;
  private final Merge merge;
  private final RadixSorter sorter;
  private final IntArrayList loopVertices = new IntArrayList();
  private final DoubleArrayList loopWeights = new DoubleArrayList();

  private RowMerger(UnmergedRows rows, int firstVertex, Vertices names, Merge merge) {
    this.rows = rows;
    this.firstVertex = firstVertex;
    this.merge = merge;
    this.names = names;
    this.sorter = new RadixSorter(names.vertexCount());
  }

  /**
   * Sorts and merges all rows, stores their new lengths in {@code rows.used()}, and returns the
   * self-loops. Row 0 belongs to {@code firstVertex}.
   */
  public static SelfLoops merge(UnmergedRows rows, int firstVertex, Vertices names, Merge merge) {
    int parts = ParallelLoops.parts(rows.targets().length);
    RowMerger[] pieces = new RowMerger[parts == 1 ? 1 : parts * PIECES_PER_CORE];
    int[] bounds = Adjacency.balancedRanges(rows.offsets(), pieces.length);
    ParallelLoops.forEach(
        pieces.length,
        p -> {
          pieces[p] = new RowMerger(rows, firstVertex, names, merge);
          for (int row = bounds[p]; row < bounds[p + 1]; row++) {
            pieces[p].mergeRow(row);
          }
        });
    IntArrayList loopVertices = new IntArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (RowMerger piece : pieces) {
      loopVertices.addAll(piece.loopVertices);
      weights.addAll(piece.loopWeights);
    }
    return new SelfLoops(
        loopVertices.toIntArray(), rows.weights() == null ? null : weights.toDoubleArray());
  }

  private void mergeRow(int row) {
    int from = rows.offsets()[row];
    int to = rows.offsets()[row + 1];
    double[] weights = rows.weights();
    int vertex = firstVertex + row;
    int end =
        weights == null
            ? mergeUnweighted(vertex, from, to)
            : mergeWeighted(vertex, from, to, weights);
    rows.used()[row] = end - from;
  }

  private int mergeUnweighted(int vertex, int from, int to) {
    int[] targets = rows.targets();
    if (!ascends(targets, from, to)) {
      sorter.sort(targets, from, to);
    }
    int kept = from;
    int previous = -1;
    boolean loop = false;
    for (int i = from; i < to; i++) {
      int target = targets[i];
      if (target == vertex) {
        loop = true;
      } else {
        targets[kept] = target;
        kept += (previous - target) >>> 31;
        previous = target;
      }
    }
    if (loop) {
      loopVertices.add(vertex);
    }
    return kept;
  }

  private int mergeWeighted(int vertex, int from, int to, double[] weights) {
    int[] targets = rows.targets();
    if (!ascends(targets, from, to)) {
      it.unimi.dsi.fastutil.Arrays.quickSort(
          from,
          to,
          (a, b) -> Integer.compare(targets[a], targets[b]),
          (a, b) -> {
            IntArrays.swap(targets, a, b);
            DoubleArrays.swap(weights, a, b);
          });
    }
    int kept = from;
    for (int first = from, next = from; first < to; first = next) {
      while (next < to && targets[next] == targets[first]) {
        next++;
      }
      double weight = next - first == 1 ? weights[first] : combine(weights, first, next, vertex);
      boolean isOpen = weight != Double.POSITIVE_INFINITY;
      if (isOpen && targets[first] == vertex) {
        loopVertices.add(vertex);
        loopWeights.add(weight);
      } else if (isOpen) {
        targets[kept] = targets[first];
        weights[kept++] = weight;
      }
    }
    return kept;
  }

  private double combine(double[] weights, int from, int to, int vertex) {
    DoubleStream repeats = Arrays.stream(weights, from, to);
    return switch (merge) {
      case MIN -> repeats.min().orElseThrow();
      case MAX -> repeats.max().orElseThrow();
      case COUNT -> repeats.sum();
      case SUM ->
          Arrays.stream(weights, from, to).anyMatch(Double::isInfinite)
              ? Double.POSITIVE_INFINITY
              : decimalSum(
                  repeats,
                  () ->
                      "the repeated edge from %s to %s"
                          .formatted(
                              MessageText.quote(names.name(vertex)),
                              MessageText.quote(names.name(rows.targets()[from]))));
    };
  }

  /** Adds as decimals, so that 0.1 and 0.2 give 0.3 and the order of the lines does not matter. */
  public static double decimalSum(DoubleStream weights, Supplier<String> edges) {
    double sum =
        weights
            .mapToObj(BigDecimal::valueOf)
            .reduce(BigDecimal.ZERO, BigDecimal::add)
            .doubleValue();
    if (!Double.isFinite(sum)) {
      throw new BadInputException("the weights of " + edges.get() + " add up to more than 1.7e308");
    }
    return sum;
  }

  private static boolean ascends(int[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (values[i - 1] > values[i]) {
        return false;
      }
    }
    return true;
  }
}
