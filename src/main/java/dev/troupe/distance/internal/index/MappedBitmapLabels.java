package dev.troupe.distance.internal.index;

import dev.troupe.io.internal.binary.MappedSection;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * {@link BitmapLabels} in a mapped file. A query copies its two labels, and compares the copies.
 */
final class MappedBitmapLabels implements HubLabelStore {

  /**
   * The labels of one direction. The file does not say where each begins, so a page's headers are
   * read when it is first used.
   */
  static final class Side {
    private final int vertices;
    private final MappedSection words;
    private final long[] pageStarts;

    /** For each page, where its labels begin within it, and where the last ends. */
    private final AtomicReferenceArray<int @Nullable []> labelStarts;

    Side(int vertices, int[] pageLengths, MappedSection words) {
      this.vertices = vertices;
      this.words = words;
      pageStarts = new long[pageLengths.length + 1];
      for (int page = 0; page < pageLengths.length; page++) {
        pageStarts[page + 1] = pageStarts[page] + pageLengths[page];
      }
      labelStarts = new AtomicReferenceArray<>(pageLengths.length);
    }

    /**
     * Copies a label into this array, or into a new one if it does not fit with the padding that a
     * query reads.
     */
    long[] copy(int vertex, long[] into) {
      int page = vertex / BitmapLabels.VERTICES_PER_PAGE;
      int place = vertex % BitmapLabels.VERTICES_PER_PAGE;
      int[] starts = startsIn(page);
      int size = starts[place + 1] - starts[place];
      long[] label = LongArrays.grow(into, size + BitmapLabels.PADDING, 0);
      words.copy(pageStarts[page] + starts[place], label, 0, size);
      words.require(BitmapLabels.isWellFormed(label, 0), "wrong label header");
      return label;
    }

    long entryCount() {
      long entries = 0;
      for (int page = 0; page < labelStarts.length(); page++) {
        int[] starts = startsIn(page);
        for (int place = 0; place + 1 < starts.length; place++) {
          entries += BitmapLabels.hubCount(words.longAt(pageStarts[page] + starts[place]));
        }
      }
      return entries;
    }

    private int[] startsIn(int page) {
      int[] starts = labelStarts.get(page);
      if (starts == null) {
        starts =
            new int
                [1
                    + Math.min(
                        BitmapLabels.VERTICES_PER_PAGE,
                        vertices - page * BitmapLabels.VERTICES_PER_PAGE)];
        long end = pageStarts[page + 1] - pageStarts[page] - BitmapLabels.PADDING;
        for (int place = 1; place < starts.length; place++) {
          long header = words.longAt(pageStarts[page] + starts[place - 1]);
          long next =
              starts[place - 1] + BitmapLabels.words(header, BitmapLabels.hubBits(vertices));
          words.require(place + 1 < starts.length ? next < end : next == end, "wrong label sizes");
          starts[place] = (int) next;
        }
        labelStarts.set(page, starts);
      }
      return starts;
    }
  }

  private final int hubBits;
  private final Side in;
  private final Side out;
  private final boolean isDirected;
  private final ThreadLocal<long[][]> copies = ThreadLocal.withInitial(() -> new long[2][0]);

  MappedBitmapLabels(int hubBits, Side in, Side out, boolean isDirected) {
    this.hubBits = hubBits;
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
    long[][] two = copies.get();
    two[0] = out.copy(source, two[0]);
    two[1] = in.copy(target, two[1]);
    return BitmapLabels.distance(hubBits, two[0], 0, two[1], 0);
  }

  @Override
  public void forEachEntry(int vertex, boolean outLabel, EntryVisitor visitor) {
    BitmapLabels.forEachEntry(
        hubBits, (outLabel ? out : in).copy(vertex, LongArrays.EMPTY_ARRAY), 0, visitor);
  }

  @Override
  public long entryCount() {
    return in.entryCount() + (isDirected ? out.entryCount() : 0);
  }
}
