package dev.troupe.communities.internal;

import org.jspecify.annotations.Nullable;

/**
 * One worker's memory for adding up the weights from a vertex to each neighbouring community. Every
 * use leaves it cleared.
 */
public final class CommunityWeights {
  /**
   * Two longs for each community, side by side because they are read together: the weight to it,
   * plus one if it has been listed; and the change of its volume that other workers have not seen
   * yet.
   */
  private final long[] sums;

  /** The communities that have been listed. */
  final int[] listed;

  int count;

  public CommunityWeights(int vertices) {
    sums = new long[Math.multiplyExact(2, vertices)];
    listed = new int[vertices + 1];
  }

  void add(int community, long weight) {
    long sum = sums[2 * community];
    int fresh = (int) ((sum - 1) >>> 63);
    listed[count] = community;
    count += fresh;
    sums[2 * community] = sum + weight + fresh;
  }

  /**
   * Adds the weights of some arcs. The community of arc {@code from + i} is {@code communities[i]}.
   */
  void addAll(int[] communities, long @Nullable [] strengths, int from, int to) {
    int size = count;
    for (int i = 0; i < to - from; i++) {
      int community = communities[i];
      long sum = sums[2 * community];
      int fresh = (int) ((sum - 1) >>> 63);
      listed[size] = community;
      size += fresh;
      sums[2 * community] = sum + (strengths == null ? 1 : strengths[from + i]) + fresh;
    }
    count = size;
  }

  long weightTo(int community) {
    return Math.max(0, sums[2 * community] - 1);
  }

  /** Returns the weight to a listed community, and clears it. */
  long take(int community) {
    long weight = sums[2 * community] - 1;
    sums[2 * community] = 0;
    return weight;
  }

  long volumeChange(int community) {
    return sums[2 * community + 1];
  }

  void changeVolume(int community, long change) {
    sums[2 * community + 1] += change;
  }

  void clearVolumeChange(int community) {
    sums[2 * community + 1] = 0;
  }
}
