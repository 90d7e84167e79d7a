package dev.troupe.distance.internal.label;

/**
 * The label entries that the searches from some roots propose, on a graph numbered by rank.
 *
 * @param roots ascending
 * @param ends for each root, and within it each direction, where its entries end in {@code
 *     vertices} and {@code distances}
 */
public record LabelCandidates(
    int[] roots, int[] ends, int[] vertices, long[] distances, long greatestDistance) {

  /** Where the entries of the search with this index begin. */
  public int start(int search) {
    return search == 0 ? 0 : ends[search - 1];
  }
}
