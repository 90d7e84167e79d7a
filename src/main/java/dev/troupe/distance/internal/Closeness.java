package dev.troupe.distance.internal;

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

  /** The distance from one source to each vertex that it reaches. */
  public static Candidates sample(Network network, PrunedSearch unpruned, long seed, int index) {
    int source = Rng.stream(seed, index).nextInt(network.vertexCount());
    unpruned.run(index % network.sides(), source, -1);
    return new Candidates(
        new int[] {source},
        new int[] {unpruned.count},
        Arrays.copyOf(unpruned.vertices, unpruned.count),
        Arrays.copyOf(unpruned.distances, unpruned.count),
        0);
  }

  public Closeness(Network network) {
    this.network = network;
    reached = new int[network.vertexCount()];

    high = new long[reached.length];
    low = new long[reached.length];
  }

  public void add(Candidates sample) {
    for (int i = 0; i < sample.vertices().length; i++) {
      int v = sample.vertices()[i];
      reached[v]++;
      high[v] += sample.distances()[i] >>> 32;
      low[v] += sample.distances()[i] & 0xFFFFFFFFL;
    }
  }

  /** By the sources reached, then by the sum of their distances, then by degree. */
  public int[] order() {
    double[] estimate = new double[reached.length];
    Arrays.setAll(estimate, v -> (double) high[v] * 0x1p32 + (double) low[v]);
    int[] order = FixedOrders.byDegree(network);
    IntArrays.mergeSort(
        order,
        (a, b) ->
            reached[a] != reached[b]
                ? reached[b] - reached[a]
                : Double.compare(estimate[a], estimate[b]));
    return order;
  }
}
