package dev.troupe.distance.internal;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Labels that are still growing. Any number of threads may read them, or append to different
 * vertices, but not both at once.
 */
public final class Labels {
  private static final int[] EMPTY = {1};

  /** By side, then by vertex. */
  private final int[][][] labels;

  private Packing packing;

  public Labels(Network network) {
    labels = new int[network.sides()][network.vertexCount()][];
    Stream.of(labels).forEach(side -> Arrays.fill(side, EMPTY));
    packing = Packing.of(network.vertexCount(), 0);
  }

  Packing packing() {
    return packing;
  }

  int sides() {
    return labels.length;
  }

  /** The labels that a search on this side fills. */
  int[][] filledBy(int side) {
    return labels[side];
  }

  /** The labels in which a search on this side finds its root's hubs. */
  int[][] opposite(int side) {
    return labels[labels.length - 1 - side];
  }

  /** Widens every entry if this distance would not fit. No other thread may be at the labels. */
  public void admit(long distance) {
    Packing needed = Packing.of(labels[0].length, distance);
    if (needed.words() > packing.words()) {
      for (int[][] side : labels) {
        for (int v = 0; v < side.length; v++) {
          int[] wider = new int[needed.lengthOf(side[v], packing)];
          needed.repack(side[v], packing, wider, 0);
          side[v] = wider;
        }
      }
      packing = needed;
    }
  }

  void append(int side, int vertex, int hub, long distance) {
    int[] label = labels[side][vertex];
    int end = label[0];
    if (end + packing.words() > label.length) {
      label = Arrays.copyOf(label, (end + end / 2 + 8 * packing.words()) & ~1);
      labels[side][vertex] = label;
    }
    packing.put(label, end, hub, distance);
    label[0] = end + packing.words();
  }
}
