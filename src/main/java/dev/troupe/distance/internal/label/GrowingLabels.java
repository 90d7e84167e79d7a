package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.BidirectionalGraph;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Labels that are still growing. Any number of threads may read them, or append to different
 * vertices, but not both at once.
 */
public final class GrowingLabels {
  private static final int[] EMPTY = {1};

  /** By side, then by vertex. */
  private final int[][][] labels;

  private LabelPacking packing;

  /** How many labels an unfinished {@link #widenFor} has widened, over all sides. */
  private long widened;

  public GrowingLabels(BidirectionalGraph graph) {
    this(graph, LabelPacking.of(graph.vertexCount(), 0));
  }

  GrowingLabels(BidirectionalGraph graph, LabelPacking packing) {
    labels = new int[graph.directionCount()][graph.vertexCount()][];
    Stream.of(labels).forEach(side -> Arrays.fill(side, EMPTY));
    this.packing = packing;
  }

  public LabelPacking packing() {
    return packing;
  }

  public int directionCount() {
    return labels.length;
  }

  /** The labels that a search on this side fills. */
  public int[][] filledBy(int side) {
    return labels[side];
  }

  /** The labels in which a search on this side finds its root's hubs. */
  int[][] rootLabelsOf(int side) {
    return labels[labels.length - 1 - side];
  }

  /** Whether an entry can hold this distance. */
  public boolean fits(long distance) {
    return LabelPacking.of(labels[0].length, distance).intsPerEntry() <= packing.intsPerEntry();
  }

  /**
   * Widens every entry if this distance would not fit. No other thread may be at the labels. If it
   * is cut short, a second call with the same distance does the rest.
   */
  public void widenFor(long distance) {
    if (fits(distance)) {
      return;
    }
    int n = labels[0].length;
    LabelPacking needed = LabelPacking.of(n, distance);
    while (widened < (long) labels.length * n) {
      int[][] side = labels[(int) (widened / n)];
      int v = (int) (widened % n);
      int[] wider = new int[needed.lengthOf(side[v], packing)];
      needed.repack(side[v], packing, wider, 0);
      side[v] = wider;
      widened++;
      Coroutine.checkpoint(8L + wider.length);
    }
    packing = needed;
    widened = 0;
  }

  public void append(int side, int vertex, int hub, long distance) {
    int[] label = labels[side][vertex];
    int end = label[0];
    if (end + packing.intsPerEntry() > label.length) {
      label = Arrays.copyOf(label, (end + end / 2 + 8 * packing.intsPerEntry()) & ~1);
      labels[side][vertex] = label;
    }
    packing.put(label, end, hub, distance);
    label[0] = end + packing.intsPerEntry();
  }
}
