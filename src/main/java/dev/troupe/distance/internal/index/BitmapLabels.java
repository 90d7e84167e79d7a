package dev.troupe.distance.internal.index;

import dev.troupe.graph.internal.paths.ArcLengths;
import dev.troupe.internal.Prefetch;

/**
 * Labels for a graph of large diameter. Two distant vertices share only some of the top hubs, so
 * those are kept as a bitmap, and a query finds the common ones with an AND. The other hubs are
 * local. A query merges them only if the two labels have hubs in a common <em>region</em>, of which
 * there are 64.
 *
 * <p>A label is a run of longs:
 *
 * <pre>
 * 0       the header: the bits of a top distance (6 bits), those of a local distance (6),
 *         the number of top hubs (12), and the number of local hubs (32), from the lowest bit up
 * 1       a bit for each region that holds one of its local hubs
 * 2 to 9  a bit for each of the 512 top hubs that it has
 * 10 on   bit fields: the distances to its top hubs, and then (hub, distance) for its local hubs,
 *         both by rising hub
 * </pre>
 *
 * @param hubBits the bits of a local hub
 */
public record BitmapLabels(int hubBits, Pages in, Pages out, boolean isDirected)
    implements HubLabelStore {
  /**
   * The labels of one direction.
   *
   * @param pages each has the labels of {@link #VERTICES_PER_PAGE} vertices, and then {@link
   *     #PADDING}
   * @param starts where each vertex's label begins in its page
   */
  public record Pages(long[][] pages, int[] starts) {
    long[] page(int vertex) {
      return pages[vertex / VERTICES_PER_PAGE];
    }

    /**
     * Reads the places of some vertices' labels, and then the labels as far as a query mostly needs
     * them.
     */
    void prefetch(int[] vertices, int from, int to) {
      long loaded = 0;
      for (int i = from; i < to; i++) {
        loaded += starts[vertices[i]];
      }
      for (int i = from; i < to; i++) {
        long[] page = page(vertices[i]);
        int start = starts[vertices[i]];
        loaded += page[start] + page[start + 8] + page[start + 16] + page[start + 24];
      }
      Prefetch.keep(loaded);
    }
  }

  static final int VERTICES_PER_PAGE = 1 << 12;
  static final int REGIONS_WORD = 1;
  static final int BITMAP_WORD = 2;
  static final int BITMAP_WORDS = 8;
  static final int FIELDS_WORD = BITMAP_WORD + BITMAP_WORDS;
  static final int TOP_HUBS = Long.SIZE * BITMAP_WORDS;

  /** Zeros after a page's last label, so that reading a field or prefetching needs no bounds. */
  static final int PADDING = 24;

  static int hubBits(int vertices) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(vertices);
  }

  static int pageCount(int vertices) {
    return (vertices + VERTICES_PER_PAGE - 1) / VERTICES_PER_PAGE;
  }

  static long header(int topBits, int localBits, int topCount, int localCount) {
    return topBits | (localBits << 6) | (topCount << 12) | ((long) localCount << 24);
  }

  /** The longs that a label with this header takes. */
  static long words(long header, int hubBits) {
    return FIELDS_WORD
        + (firstLocalBit(header) + localCount(header) * (hubBits + localBits(header)) + 63) / 64;
  }

  /** Whether the label at this offset agrees with its header. */
  static boolean isWellFormed(long[] page, int start) {
    int inBitmap = 0;
    for (int word = 0; word < BITMAP_WORDS; word++) {
      inBitmap += Long.bitCount(page[start + BITMAP_WORD + word]);
    }
    return inBitmap == topCount(page[start])
        && topBits(page[start]) < 63
        && localBits(page[start]) < 63;
  }

  @Override
  public long distance(int source, int target) {
    return distance(
        hubBits, out.page(source), out.starts[source], in.page(target), in.starts[target]);
  }

  @Override
  public void distances(int[] sources, int[] targets, long[] into) {
    for (int from = 0, to; from < into.length; from = to) {
      to = from + Math.min(Prefetch.GROUP, into.length - from);
      out.prefetch(sources, from, to);
      in.prefetch(targets, from, to);
      for (int i = from; i < to; i++) {
        into[i] = distance(sources[i], targets[i]);
      }
    }
  }

  /**
   * The least sum over the common hubs of the labels that begin at {@code a[i]} and at {@code
   * b[j]}.
   */
  static long distance(int hubBits, long[] a, int i, long[] b, int j) {
    Prefetch.keep(a[i + 8] + a[i + 16] + a[i + 24] + b[j + 8] + b[j + 16] + b[j + 24]);
    long least = throughTopHubs(a, i, b, j);
    return (a[i + REGIONS_WORD] & b[j + REGIONS_WORD]) == 0
        ? least
        : Math.min(least, throughLocalHubs(hubBits, a, i, b, j));
  }

  @Override
  public void forEachEntry(int vertex, boolean outLabel, EntryVisitor visitor) {
    Pages labels = outLabel ? out : in;
    forEachEntry(hubBits, labels.page(vertex), labels.starts[vertex], visitor);
  }

  /** Visits the label that begins at this index of an array. */
  static void forEachEntry(int hubBits, long[] page, int start, EntryVisitor visitor) {
    long header = page[start];
    long bit = 64L * (start + FIELDS_WORD);
    for (int word = 0; word < BITMAP_WORDS; word++) {
      for (long rest = page[start + BITMAP_WORD + word]; rest != 0; rest &= rest - 1) {
        visitor.visit(
            64 * word + Long.numberOfTrailingZeros(rest), field(page, bit, topBits(header)));
        bit += topBits(header);
      }
    }
    for (long left = localCount(header); left > 0; left--) {
      visitor.visit((int) field(page, bit, hubBits), field(page, bit + hubBits, localBits(header)));
      bit += hubBits + localBits(header);
    }
  }

  @Override
  public long entryCount() {
    return entryCount(in) + (isDirected ? entryCount(out) : 0);
  }

  private static long entryCount(Pages labels) {
    long entries = 0;
    for (int v = 0; v < labels.starts.length; v++) {
      entries += hubCount(labels.page(v)[labels.starts[v]]);
    }
    return entries;
  }

  static long hubCount(long header) {
    return topCount(header) + localCount(header);
  }

  /** The index of a hub's distance is the number of bits before its own. */
  private static long throughTopHubs(long[] a, int i, long[] b, int j) {
    int widthA = topBits(a[i]);
    int widthB = topBits(b[j]);
    long bitA = 64L * (i + FIELDS_WORD);
    long bitB = 64L * (j + FIELDS_WORD);
    long least = ArcLengths.UNREACHABLE;
    for (int word = BITMAP_WORD; word < FIELDS_WORD; word++) {
      long hubsA = a[i + word];
      long hubsB = b[j + word];
      for (long common = hubsA & hubsB; common != 0; common &= common - 1) {
        long before = ~common & (common - 1);
        long excess =
            field(a, bitA + (long) Long.bitCount(hubsA & before) * widthA, widthA)
                + field(b, bitB + (long) Long.bitCount(hubsB & before) * widthB, widthB)
                - least;
        least += excess & (excess >> 63);
      }
      bitA += (long) Long.bitCount(hubsA) * widthA;
      bitB += (long) Long.bitCount(hubsB) * widthB;
    }
    return least;
  }

  private static long throughLocalHubs(int hubBits, long[] a, int i, long[] b, int j) {
    int widthA = localBits(a[i]);
    int widthB = localBits(b[j]);
    long bitA = 64L * (i + FIELDS_WORD) + firstLocalBit(a[i]);
    long bitB = 64L * (j + FIELDS_WORD) + firstLocalBit(b[j]);
    long endA = bitA + localCount(a[i]) * (hubBits + widthA);
    long endB = bitB + localCount(b[j]) * (hubBits + widthB);
    long least = ArcLengths.UNREACHABLE;
    while (bitA < endA && bitB < endB) {
      long order = field(a, bitA, hubBits) - field(b, bitB, hubBits);
      if (order == 0) {
        least =
            Math.min(least, field(a, bitA + hubBits, widthA) + field(b, bitB + hubBits, widthB));
      }
      bitA += (hubBits + widthA) & ((order - 1) >> 63);
      bitB += (hubBits + widthB) & (~order >> 63);
    }
    return least;
  }

  /** A field may lie across two longs. */
  private static long field(long[] page, long bit, int width) {
    int word = (int) (bit >>> 6);
    return ((page[word] >>> bit) | (page[word + 1] << 1 << ~bit)) & ((1L << width) - 1);
  }

  static int topBits(long header) {
    return (int) header & 63;
  }

  static int localBits(long header) {
    return (int) (header >>> 6) & 63;
  }

  static int topCount(long header) {
    return (int) (header >>> 12) & 0xFFF;
  }

  private static long localCount(long header) {
    return (header >>> 24) & 0xFFFF_FFFFL;
  }

  private static long firstLocalBit(long header) {
    return (long) topCount(header) * topBits(header);
  }
}
