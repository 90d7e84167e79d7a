package dev.troupe.centrality.internal.closeness;

import dev.troupe.graph.internal.paths.LengthScale;
import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.slicing.SlicedLoops;

/** Turns the distances to some or all vertices into closeness. */
public final class ClosenessScores {
  private ClosenessScores() {}

  /**
   * With k targets other than v, of which v reaches r at the distances d, the score is r² / (k Σd).
   * That is exact if every vertex is a target.
   */
  public static double[] of(DistanceSums sums, LengthScale scale, int[] targets, int vertices) {
    long[] isTarget = Bitmaps.of(targets, vertices);
    double[] scores = new double[vertices];
    SlicedLoops.forEach(
        vertices,
        v -> {
          int itself = Bitmaps.get(isTarget, v) ? 1 : 0;
          double reached = (double) (sums.reached(v) - itself);
          scores[v] =
              reached == 0
                  ? 0
                  : reached
                      * reached
                      / ((targets.length - itself) * scale.toDouble(sums.distances(v)));
        });
    return scores;
  }
}
