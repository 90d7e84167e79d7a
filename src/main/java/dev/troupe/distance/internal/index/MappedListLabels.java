package dev.troupe.distance.internal.index;

import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.io.internal.binary.MappedSection;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * {@link SortedListLabels} in a mapped file. A query copies its two labels, and merges the copies.
 */
final class MappedListLabels implements HubLabelStore {

  /** The labels of one direction. */
  record Side(MappedSection offsets, MappedSection labels) {}

  private final LabelPacking packing;
  private final Side in;
  private final Side out;
  private final boolean isDirected;
  private final ThreadLocal<int[][]> copies = ThreadLocal.withInitial(() -> new int[2][0]);

  MappedListLabels(LabelPacking packing, Side in, Side out, boolean isDirected) {
    this.packing = packing;
    this.in = in;
    this.out = out;
    this.isDirected = isDirected;
  }

  @Override
  public boolean isDirected() {
    return isDirected;
  }

  @Override
  public long distance(int source, int target) {
    int[][] two = copies.get();
    two[0] = copy(out, source, two[0]);
    two[1] = copy(in, target, two[1]);
    return packing.query(two[0], 0, two[1], 0);
  }

  @Override
  public void forEachEntry(int vertex, boolean outLabel, EntryVisitor visitor) {
    SortedListLabels.forEachEntry(
        packing, copy(outLabel ? out : in, vertex, IntArrays.EMPTY_ARRAY), 0, visitor);
  }

  @Override
  public long entryCount() {
    return (entryInts(in) + (isDirected ? entryInts(out) : 0)) / packing.intsPerEntry();
  }

  /** Copies a label into this array, or into a new one if it does not fit. */
  private int[] copy(Side side, int vertex, int[] into) {
    long start = side.offsets().longAt(vertex);
    long size = side.offsets().longAt(vertex + 1L) - start;
    side.offsets()
        .require(
            LabelSections.isListSize(size, packing) && size <= side.labels().bytes(),
            "wrong label offsets");
    int[] label = IntArrays.grow(into, (int) size, 0);
    side.labels().copy(start, label, 0, (int) size);
    side.labels().require(label[0] == size, "wrong label sizes");
    return label;
  }

  /** Each label begins with its size, and there is one offset more than there are labels. */
  private static long entryInts(Side side) {
    return side.labels().bytes() / Integer.BYTES - (side.offsets().bytes() / Long.BYTES - 1);
  }
}
