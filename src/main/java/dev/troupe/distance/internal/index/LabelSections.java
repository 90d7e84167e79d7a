package dev.troupe.distance.internal.index;

import dev.troupe.distance.internal.label.LabelPacking;
import dev.troupe.graph.internal.GraphLimits;
import dev.troupe.io.internal.binary.PagedFile;
import dev.troupe.io.internal.binary.PagedWriter;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sections of an index file that hold its labels, in either layout. */
final class LabelSections {
  /**
   * Each direction has some sections from this number on. Those of the out-labels are 10 higher.
   */
  private static final int SORTED_LISTS = 30;

  private static final int BITMAPS = 60;
  private static final int OUT = 10;

  private LabelSections() {}

  static void write(HubLabelStore labels, PagedWriter file) throws IOException {
    for (int direction = 0; direction < (labels.isDirected() ? 2 : 1); direction++) {
      if (labels instanceof SortedListLabels lists) {
        write(direction == 0 ? lists.in() : lists.out(), SORTED_LISTS + OUT * direction, file);
      } else if (labels instanceof BitmapLabels bitmaps) {
        write(direction == 0 ? bitmaps.in() : bitmaps.out(), BITMAPS + OUT * direction, file);
      }
    }
  }

  /**
   * Reads the labels of n vertices into the heap. {@code packing} is used only if they are stored
   * as sorted lists.
   */
  static HubLabelStore read(PagedFile file, int n, LabelPacking packing) throws IOException {
    if (file.has(BITMAPS)) {
      boolean directed = file.has(BITMAPS + OUT);
      BitmapLabels.Pages in = readBitmaps(file, BITMAPS, n);
      return new BitmapLabels(
          BitmapLabels.hubBits(n),
          in,
          directed ? readBitmaps(file, BITMAPS + OUT, n) : in,
          directed);
    }
    boolean directed = file.has(SORTED_LISTS + OUT);
    LabelPages in = readLists(file, SORTED_LISTS, n, packing);
    return new SortedListLabels(
        packing, in, directed ? readLists(file, SORTED_LISTS + OUT, n, packing) : in, directed);
  }

  /**
   * Maps the labels of n vertices from the file, without reading them into the heap. {@code
   * packing} is used only if they are stored as sorted lists.
   */
  static HubLabelStore map(PagedFile file, int n, LabelPacking packing) throws IOException {
    if (file.has(BITMAPS)) {
      boolean directed = file.has(BITMAPS + OUT);
      MappedBitmapLabels.Side in = mapBitmaps(file, BITMAPS, n);
      return new MappedBitmapLabels(
          BitmapLabels.hubBits(n),
          in,
          directed ? mapBitmaps(file, BITMAPS + OUT, n) : in,
          directed);
    }
    boolean directed = file.has(SORTED_LISTS + OUT);
    MappedListLabels.Side in = mapLists(file, SORTED_LISTS);
    return new MappedListLabels(
        packing, in, directed ? mapLists(file, SORTED_LISTS + OUT) : in, directed);
  }

  /** Whether a sorted list can take this many ints. */
  static boolean isListSize(long ints, LabelPacking packing) {
    return ints > 0 && ints <= GraphLimits.ARCS && (ints - 1) % packing.intsPerEntry() == 0;
  }

  private static MappedListLabels.Side mapLists(PagedFile file, int section) throws IOException {
    return new MappedListLabels.Side(file.map(section), file.map(section + 1));
  }

  private static MappedBitmapLabels.Side mapBitmaps(PagedFile file, int section, int n)
      throws IOException {
    return new MappedBitmapLabels.Side(
        n, file.ints(section, 0, BitmapLabels.pageCount(n)), file.map(section + 1));
  }

  private static void write(LabelPages labels, int section, PagedWriter file) throws IOException {
    file.section(section).put(labels.offsets());
    file.section(section + 1);
    for (int[] page : labels.pages()) {
      file.put(page);
    }
  }

  private static void write(BitmapLabels.Pages labels, int section, PagedWriter file)
      throws IOException {
    file.section(section).put(Stream.of(labels.pages()).mapToInt(page -> page.length).toArray());
    file.section(section + 1);
    for (long[] page : labels.pages()) {
      file.put(page);
    }
  }

  private static LabelPages readLists(PagedFile file, int section, int n, LabelPacking packing)
      throws IOException {
    long[] offsets = file.longs(section, 0, n + 1);
    file.require(
        IntStream.range(0, n)
            .mapToLong(v -> offsets[v + 1] - offsets[v])
            .allMatch(size -> isListSize(size, packing)),
        "wrong label offsets");
    LabelPages labels =
        LabelPages.of(offsets, (start, length, from, to) -> file.ints(section + 1, start, length));
    file.require(
        IntStream.range(0, n)
            .allMatch(v -> labels.page(v)[labels.start(v)] == offsets[v + 1] - offsets[v]),
        "wrong label sizes");
    return labels;
  }

  /** The headers give the sizes of the labels, and so where each begins. */
  private static BitmapLabels.Pages readBitmaps(PagedFile file, int section, int n)
      throws IOException {
    int[] lengths = file.ints(section, 0, BitmapLabels.pageCount(n));
    BitmapLabels.Pages labels = new BitmapLabels.Pages(new long[lengths.length][], new int[n]);
    long offset = 0;
    for (int i = 0, v = 0; i < lengths.length; offset += lengths[i++]) {
      long[] page = file.longs(section + 1, offset, lengths[i]);
      labels.pages()[i] = page;
      long start = 0;
      for (long end = Math.min(n, (i + 1L) * BitmapLabels.VERTICES_PER_PAGE); v < end; v++) {
        file.require(
            start + BitmapLabels.PADDING < page.length
                && BitmapLabels.isWellFormed(page, (int) start),
            "wrong label header");
        labels.starts()[v] = (int) start;
        start += BitmapLabels.words(page[(int) start], BitmapLabels.hubBits(n));
      }
      file.require(start + BitmapLabels.PADDING == page.length, "wrong label sizes");
    }
    return labels;
  }
}
