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

  /**
   * The labels, indexed by direction and then by vertex. {@link LabelPacking} describes the layout
   * of one label.
   */
  private final int[][][] labels;

  private LabelPacking packing;

  /** How many labels an unfinished {@link #widenFor} has widened, in both directions together. */
  private long widened;

  public GrowingLabels(BidirectionalGraph graph) {
    this(graph, LabelPacking.of(graph.vertexCount(), 0));
  }

  GrowingLabels(BidirectionalGraph graph, LabelPacking packing) {
    this(graph.directionCount(), graph.vertexCount(), packing);
  }

  private GrowingLabels(int directions, int vertices, LabelPacking packing) {
    labels = new int[directions][vertices][];
    Stream.of(labels).forEach(direction -> Arrays.fill(direction, EMPTY));
    this.packing = packing;
  }

  /** A copy with room for more vertices, whose labels are empty. */
  public GrowingLabels extendedTo(int vertices) {
    GrowingLabels extended =
        new GrowingLabels(
            labels.length, vertices, new LabelPacking(Math.max(2, packing.intsPerEntry()), 0));
    for (int direction = 0; direction < labels.length; direction++) {
      for (int v = 0; v < labels[direction].length; v++) {
        int[] label = labels[direction][v];
        extended.labels[direction][v] =
            packing.equals(extended.packing) ? label : repacked(label, extended.packing);
        Coroutine.checkpoint(8L + label[0]);
      }
    }
    return extended;
  }

  public LabelPacking packing() {
    return packing;
  }

  public int directionCount() {
    return labels.length;
  }

  /** The labels that a search in this direction fills. A forward search fills the in-labels. */
  public int[][] filledBy(int direction) {
    return labels[direction];
  }

  /** The labels in which a search in this direction finds the hubs of its root. */
  int[][] rootLabelsOf(int direction) {
    return labels[labels.length - 1 - direction];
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
      int[][] direction = labels[(int) (widened / n)];
      int v = (int) (widened % n);
      direction[v] = repacked(direction[v], needed);
      widened++;
      Coroutine.checkpoint(8L + direction[v].length);
    }
    packing = needed;
    widened = 0;
  }

  public void append(int direction, int vertex, int hub, long distance) {
    int[] label = labels[direction][vertex];
    int end = label[0];
    if (end + packing.intsPerEntry() > label.length) {
      label = Arrays.copyOf(label, (end + end / 2 + 8 * packing.intsPerEntry()) & ~1);
      labels[direction][vertex] = label;
    }
    packing.put(label, end, hub, distance);
    label[0] = end + packing.intsPerEntry();
  }

  /** Empties a label that is no longer needed, to free its memory. */
  public void discard(int direction, int vertex) {
    labels[direction][vertex] = EMPTY;
  }

  private int[] repacked(int[] label, LabelPacking wider) {
    int[] copy = new int[wider.lengthOf(label, packing)];
    wider.repack(label, packing, copy, 0);

    return copy;
  }
}
