package dev.troupe.distance.internal.index;

import static dev.troupe.distance.internal.index.BitmapLabels.VERTICES_PER_PAGE;

import dev.troupe.distance.internal.label.GrowingLabels;
import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.internal.slicing.WorkMeter;
import java.util.Arrays;

/**
 * Packs finished labels as {@link BitmapLabels}, page by page. Every page's regions must be found
 * before any page is packed. Within each of those two steps, pages may run at once, and a page that
 * was cut short may run again.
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

  /** Packs a page and lets go of its labels, so that the heap never holds all in both forms. */
  public void pack(int page) {
    for (int direction = 0; direction < pages.length; direction++) {
      if (pages[direction].pages()[page] == null) {
        pages[direction].pages()[page] = packed(page, direction);
      }
      for (int v = page * VERTICES_PER_PAGE; v < endOf(page); v++) {
        labels.discard(direction, rank[v]);
      }
    }
  }

  public BitmapLabels result() {
    return new BitmapLabels(hubBits, pages[0], pages[pages.length - 1], pages.length > 1);
  }

  private int endOf(int page) {
    return (int) Math.min(rank.length, (page + 1L) * VERTICES_PER_PAGE);
  }

  private long[] packed(int page, int direction) {
    int first = page * VERTICES_PER_PAGE;
    int[] starts = pages[direction].starts();
    long[] headers = new long[endOf(page) - first];
    WorkMeter meter = new WorkMeter();
    long size = 0;
    for (int v = first; v < endOf(page); v++) {
      int[] label = labels.filledBy(direction)[rank[v]];
      headers[v - first] = headerOf(label);
      starts[v] = Math.toIntExact(size);
      size += BitmapLabels.words(headers[v - first], hubBits);
      meter.add(label[0]);
    }

    long[] words = new long[Math.toIntExact(size + BitmapLabels.PADDING)];
    for (int v = first; v < endOf(page); v++) {
      int[] label = labels.filledBy(direction)[rank[v]];
      write(label, headers[v - first], words, starts[v]);
      meter.add(3L * label[0]);
    }
    return words;
  }

  private long headerOf(int[] label) {
    LabelPacking packing = labels.packing();
    int step = packing.intsPerEntry();
    int firstLocal = 1;
    while (firstLocal < label[0] && packing.hub(label, firstLocal) < BitmapLabels.TOP_HUBS) {
      firstLocal += step;
    }
    return BitmapLabels.header(
        distanceBits(label, 1, firstLocal),
        distanceBits(label, firstLocal, label[0]),
        (firstLocal - 1) / step,
        (label[0] - firstLocal) / step);
  }

  private void write(int[] label, long header, long[] page, int start) {
    LabelPacking packing = labels.packing();
    int step = packing.intsPerEntry();
    int firstLocal = 1 + step * BitmapLabels.topCount(header);
    int topBits = BitmapLabels.topBits(header);
    int localBits = BitmapLabels.localBits(header);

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
