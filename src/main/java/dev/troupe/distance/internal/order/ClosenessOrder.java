package dev.troupe.distance.internal.order;

import dev.troupe.distance.internal.label.PrunedSearch;
import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.Rng;
import dev.troupe.internal.slicing.Coroutine;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Estimates closeness from the distances to some sampled sources. The sums are exact in any order.
 */
public final class ClosenessOrder {
  public static final int SOURCES = 64;

  private final int[] byDegree;
  private final int[] reached;

  private final long[] high;
  private final long[] low;

  /** The distance from one source to each vertex, or {@link ArcLengths#UNREACHABLE}. */
  public static long[] sample(
      BidirectionalGraph graph, PrunedSearch unpruned, long seed, int index) {
    int source = Rng.stream(seed, index).nextInt(graph.vertexCount());
    unpruned.run(index % graph.directionCount(), source, -1);
    long[] distances = ArcLengths.unreachable(graph.vertexCount());
    for (int i = 0; i < unpruned.count; i++) {
      distances[unpruned.vertices[i]] = unpruned.distances[i];
    }
    return distances;
  }

  public ClosenessOrder(DegreeRanking ranking) {
    byDegree = ranking.order();
    reached = new int[byDegree.length];

    high = new long[reached.length];
    low = new long[reached.length];
  }

  public void add(long[] sample) {
    for (int v = 0; v < sample.length; v++) {
      long ifReached = (sample[v] - ArcLengths.UNREACHABLE) >> 63;
      reached[v] -= (int) ifReached;
      high[v] += (sample[v] >>> 32) & ifReached;
      low[v] += sample[v] & 0xFFFFFFFFL & ifReached;
    }
  }

  /** By the sources reached, then by the sum of their distances, then by degree. */
  public int[] order() {
    double[] estimate = new double[reached.length];
    Arrays.setAll(estimate, v -> (double) high[v] * 0x1p32 + (double) low[v]);
    int[] order = byDegree.clone();
    IntArrays.mergeSort(
        order,
        (a, b) -> {
          Coroutine.checkpoint(2);
          return reached[a] != reached[b]
              ? reached[b] - reached[a]
              : Double.compare(estimate[a], estimate[b]);
        });
    return order;
  }
}
