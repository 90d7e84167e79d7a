package dev.troupe.distance.internal.index;

import static dev.troupe.distance.internal.index.BitmapLabels.VERTICES_PER_PAGE;

import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.internal.slicing.WorkMeter;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Packs finished labels as {@link BitmapLabels}, page by page. Every page's regions must be found
 * before any page is packed. Within each of those two steps, pages may run at once, and twice.
 */
public final class BitmapLabelsBuilder {
  private final GrowingLabels labels;
  private final int[] rank;
  private final int hubBits;

  /** By rank. A hub's region is that of the nearest of the first 64 hubs in its own label. */
  private final byte[] regions;

  private final BitmapLabels.Pages[] pages;

  /** In the labels, vertex v has the number {@code rank[v]}. */
  public BitmapLabelsBuilder(GrowingLabels labels, int[] rank) {
    this.labels = labels;
    this.rank = rank;
    hubBits = BitmapLabels.hubBits(rank.length);
    regions = new byte[rank.length];
    pages = new BitmapLabels.Pages[labels.directionCount()];
    Arrays.setAll(
        pages, direction -> new BitmapLabels.Pages(new long[pageCount()][], new int[rank.length]));
  }

  public int pageCount() {
    return BitmapLabels.pageCount(rank.length);
  }

  public void findRegions(int page) {
    LabelPacking packing = labels.packing();
    for (int hub = page * VERTICES_PER_PAGE; hub < endOf(page); hub++) {
      int[] label = labels.filledBy(0)[hub];
      int nearest = 1;
      for (int at = 1;
          at < label[0] && packing.hub(label, at) < Long.SIZE;
          at += packing.intsPerEntry()) {
        nearest = packing.distance(label, at) < packing.distance(label, nearest) ? at : nearest;
      }
      regions[hub] = (byte) (label[0] == 1 ? 0 : packing.hub(label, nearest) % Long.SIZE);
    }
  }

  public void pack(int page) {
    for (int direction = 0; direction < pages.length; direction++) {
      LongArrayList words = new LongArrayList(32 * VERTICES_PER_PAGE);
      WorkMeter meter = new WorkMeter();
      for (int v = page * VERTICES_PER_PAGE; v < endOf(page); v++) {
        int[] label = labels.filledBy(direction)[rank[v]];
        pages[direction].starts()[v] = words.size();
        append(label, words);
        meter.add(4L * label[0]);
      }
      words.size(words.size() + BitmapLabels.PADDING);
      pages[direction].pages()[page] = words.toLongArray();
    }
  }

  public BitmapLabels result() {
    return new BitmapLabels(hubBits, pages[0], pages[pages.length - 1], pages.length > 1);
  }

  private int endOf(int page) {
    return (int) Math.min(rank.length, (page + 1L) * VERTICES_PER_PAGE);
  }

  private void append(int[] label, LongArrayList words) {
    LabelPacking packing = labels.packing();
    int step = packing.intsPerEntry();
    int firstLocal = 1;
    while (firstLocal < label[0] && packing.hub(label, firstLocal) < BitmapLabels.TOP_HUBS) {
      firstLocal += step;
    }
    int topBits = distanceBits(label, 1, firstLocal);
    int localBits = distanceBits(label, firstLocal, label[0]);
    long header =
        BitmapLabels.header(
            topBits, localBits, (firstLocal - 1) / step, (label[0] - firstLocal) / step);
    int start = words.size();
    int end = Math.toIntExact(start + BitmapLabels.words(header, hubBits));
    words.size(end + 2);
    long[] page = words.elements();
    page[start] = header;
    long bit = 64L * (start + BitmapLabels.FIELDS_WORD);
    for (int at = 1; at < firstLocal; at += step) {
      int hub = packing.hub(label, at);
      page[start + BitmapLabels.BITMAP_WORD + hub / Long.SIZE] |= 1L << hub;
      bit = put(page, bit, packing.distance(label, at), topBits);
    }
    for (int at = firstLocal; at < label[0]; at += step) {
      int hub = packing.hub(label, at);
      page[start + BitmapLabels.REGIONS_WORD] |= 1L << regions[hub];
      bit = put(page, put(page, bit, hub, hubBits), packing.distance(label, at), localBits);
    }
    words.size(end);
  }

  private int distanceBits(int[] label, int from, int to) {
    long all = 0;
    for (int at = from; at < to; at += labels.packing().intsPerEntry()) {
      all |= labels.packing().distance(label, at);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  /** Writes a field into zeros, and returns the bit after it. */
  private static long put(long[] page, long bit, long value, int width) {
    int word = (int) (bit >>> 6);
    page[word] |= value << bit;
    page[word + 1] |= value >>> 1 >>> ~bit;
    return bit + width;
  }
}
