package dev.troupe.match.internal.domains;

import java.util.Arrays;

/**
 * A quick all-different check (McCreesh, Prosser 2015). Going from the smallest domain up, k
 * vertices must have at least k images between them. If they have exactly k, those images are a
 * Hall set, and are removed from the other domains.
 */
final class AllDifferent {
  private final long[] union;
  private final long[] hallSet;
  private final int[] byRank;
  private final int[] starts;

  AllDifferent(int vertices, int words) {
    union = new long[words];
    hallSet = new long[words];
    byRank = new int[vertices];
    starts = new int[vertices + 3];
  }

  /** Narrows the domains, and returns false if they cannot all have images. */
  boolean enforce(DomainLevel level) {
    sort(level);
    Arrays.fill(union, 0);
    Arrays.fill(hallSet, 0);
    boolean foundHallSet = false;
    for (int k = 1; k <= level.count; k++) {
      int row = byRank[k - 1];
      int size = 0;
      int together = 0;
      for (int w = 0, at = row * level.words; w < level.words; w++, at++) {
        long bits = level.rows[at] & ~hallSet[w];
        level.rows[at] = bits;
        union[w] |= bits;
        size += Long.bitCount(bits);
        together += Long.bitCount(union[w]);
      }
      level.sizes[row] = size;
      if (size == 0 || together < k) {
        return false;
      }
      if (together == k) {
        System.arraycopy(union, 0, hallSet, 0, union.length);
        foundHallSet = true;
      } else if (together > level.count && !foundHallSet) {
        break;
      }
    }
    return true;
  }

  /** Sorts the domains by size. Those that are larger than the number of domains count as equal. */
  private void sort(DomainLevel level) {
    int largest = level.count + 1;
    Arrays.fill(starts, 0, largest + 2, 0);
    for (int row = 0; row < level.count; row++) {
      starts[Math.min(largest, level.sizes[row]) + 1]++;
    }
    for (int size = 0; size < largest; size++) {
      starts[size + 1] += starts[size];
    }
    for (int row = 0; row < level.count; row++) {
      byRank[starts[Math.min(largest, level.sizes[row])]++] = row;
    }
  }
}
