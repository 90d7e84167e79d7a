package dev.troupe.distance.internal.index;

import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.paths.ArcLengths;

/**
 * Joins two labels through a table with an entry for each hub, in about a third of the time of
 * merging them. It takes 8 bytes per vertex, and serves labels of one int per entry.
 *
 * <p>The table is never cleared. Each source's distances are stored with an offset that is 2³²
 * below that of the source before, so that what is left of earlier sources reads as very far away.
 */
final class HubTable {
  private static final long FAR = 1L << 32;

  private final long[] distances;
  private final int shift;
  private long offset;

  HubTable(int vertices, LabelPacking packing) {
    distances = new long[vertices];
    shift = packing.shift();
  }

  /** Enters a source's label, which begins at this index of an array. */
  void setSource(int[] page, int start) {
    int mask = (1 << shift) - 1;
    offset -= FAR;
    for (int at = start + 1, end = start + page[start]; at < end; at++) {
      distances[page[at] >>> shift] = offset + (page[at] & mask);
    }
  }

  /**
   * The least sum over the hubs that a label shares with the source's, or {@link
   * ArcLengths#UNREACHABLE}.
   */
  long distanceTo(int[] page, int start) {
    int mask = (1 << shift) - 1;
    long least = 0;
    for (int at = start + 1, end = start + page[start]; at < end; at++) {
      long excess = distances[page[at] >>> shift] + (page[at] & mask) - least;
      least += excess & (excess >> 63);
    }
    return least - offset < FAR ? least - offset : ArcLengths.UNREACHABLE;
  }
}
