package dev.troupe.distance.internal.index;

import dev.troupe.graph.internal.paths.ArcLengths;
import java.util.Arrays;

/**
 * The finished labels of an index, in one of two layouts, and in the heap or in a mapped file. An
 * undirected index has one label per vertex, and a directed one two.
 */
public sealed interface HubLabelStore
    permits SortedListLabels, BitmapLabels, MappedListLabels, MappedBitmapLabels {
  /** Receives the entries of a label. */
  @FunctionalInterface
  interface EntryVisitor {
    void visit(int hub, long distance);
  }

  boolean isDirected();

  /**
   * The least sum over the common hubs of the source's out-label and the target's in-label, or
   * {@link ArcLengths#UNREACHABLE}.
   */
  long distance(int source, int target);

  /**
   * Sets {@code into[i]} to the {@link #distance} from {@code sources[i]} to {@code targets[i]} for
   * each i.
   */
  default void distances(int[] sources, int[] targets, long[] into) {
    Arrays.setAll(into, i -> distance(sources[i], targets[i]));
  }

  /** Visits a vertex's out-label, or else its in-label. */
  void forEachEntry(int vertex, boolean out, EntryVisitor visitor);

  long entryCount();
}
