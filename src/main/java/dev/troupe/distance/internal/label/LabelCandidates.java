package dev.troupe.distance.internal.label;


/**
 * What the searches from some roots found, on a graph numbered by rank.
 *
 * @param roots ascending
 * @param ends for each root and within it each side, where its finds end
 */
public record LabelCandidates(
    int[] roots, int[] ends, int[] vertices, long[] distances, long greatestDistance) {

  int start(int search) {
    return search == 0 ? 0 : ends[search - 1];
  }
}
