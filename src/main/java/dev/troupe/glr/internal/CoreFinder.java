package dev.troupe.glr.internal;

import dev.troupe.internal.slicing.SlicedLoops;
import java.util.Arrays;

/**
 * Picks each community's core: the vertex with the highest betweenness, and of tied ones the
 * earliest.
 */
public final class CoreFinder {
  private static final double TIED = 1e-9;

  private CoreFinder() {}

  public static int[] cores(ArrayPartition partition, double[] betweenness) {
    double[] highest = new double[partition.communityCount()];
    SlicedLoops.forEach(
        betweenness.length,
        v ->
            highest[partition.community(v)] =
                Math.max(highest[partition.community(v)], betweenness[v]));
    int[] cores = new int[highest.length];
    Arrays.fill(cores, -1);
    SlicedLoops.forEach(
        betweenness.length,
        v -> {
          int community = partition.community(v);
          if (cores[community] < 0 && betweenness[v] >= highest[community] * (1 - TIED)) {
            cores[community] = v;
          }
        });
    return cores;
  }
}
