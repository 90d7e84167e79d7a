package dev.troupe.distance.internal;

import dev.troupe.graph.internal.Metric;
import dev.troupe.internal.Coroutine;
import dev.troupe.internal.Rng;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Estimates closeness from the distances to some sampled sources. The sums are exact in any order.
 */
public final class Closeness {
  public static final int SOURCES = 64;

  private final Network network;
  private final int[] reached;

  private final long[] high;
  private final long[] low;

  /** The distance from one source to each vertex, or {@link Metric#UNREACHABLE}. */
  public static long[] sample(Network network, PrunedSearch unpruned, long seed, int index) {
    int source = Rng.stream(seed, index).nextInt(network.vertexCount());
    unpruned.run(index % network.sides(), source, -1);
    long[] distances = Metric.unreachable(network.vertexCount());
    for (int i = 0; i < unpruned.count; i++) {
      distances[unpruned.vertices[i]] = unpruned.distances[i];
    }
    return distances;
  }

  public Closeness(Network network) {
    this.network = network;
    reached = new int[network.vertexCount()];

    high = new long[reached.length];
    low = new long[reached.length];
  }

  public void add(long[] sample) {
    for (int v = 0; v < sample.length; v++) {
      long ifReached = (sample[v] - Metric.UNREACHABLE) >> 63;
      reached[v] -= (int) ifReached;
      high[v] += (sample[v] >>> 32) & ifReached;
      low[v] += sample[v] & 0xFFFFFFFFL & ifReached;
    }
  }

  /** By the sources reached, then by the sum of their distances, then by degree. */
  public int[] order() {
    double[] estimate = new double[reached.length];
    Arrays.setAll(estimate, v -> (double) high[v] * 0x1p32 + (double) low[v]);
    int[] order = FixedOrders.byDegree(network);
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
