package dev.troupe.distance.internal.label;

import dev.troupe.graph.internal.paths.ArcLengths;

/**
 * How (hub, distance) entries are stored in an int array. A label begins with the number of ints
 * that it uses, that one included, and its entries follow by rising hub. An entry is {@code hub <<
 * shift | distance} if that fits in one int. Otherwise it is the hub, followed by one or two ints
 * for the distance.
 *
 * @param shift how far the hub is shifted up in the first int
 */
public record LabelPacking(int intsPerEntry, int shift) {
  /** The narrowest packing that holds these hubs and this distance. */
  public static LabelPacking of(int vertices, long greatestDistance) {
    int spare = Integer.numberOfLeadingZeros(Math.max(1, vertices)) - 1;
    return greatestDistance < 1L << spare
        ? new LabelPacking(1, spare)
        : new LabelPacking(greatestDistance <= Integer.MAX_VALUE ? 2 : 3, 0);
  }

  public int hub(int[] label, int at) {
    return label[at] >>> shift;
  }

  public long distance(int[] label, int at) {
    if (intsPerEntry == 1) {
      return label[at] & ((1 << shift) - 1);
    }
    return intsPerEntry == 2
        ? label[at + 1]
        : ((long) label[at + 1] << 32) | Integer.toUnsignedLong(label[at + 2]);
  }

  public void put(int[] label, int at, int hub, long distance) {
    label[at] = intsPerEntry == 1 ? (hub << shift) | (int) distance : hub;
    if (intsPerEntry > 1) {
      label[at + intsPerEntry - 1] = (int) distance;
    }
    if (intsPerEntry > 2) {
      label[at + 1] = (int) (distance >>> 32);
    }
  }

  /** The ints that a label of another packing takes in this one. */
  public int lengthOf(int[] label, LabelPacking other) {
    return 1 + (label[0] - 1) / other.intsPerEntry * intsPerEntry;
  }

  /** Copies a label of another packing into an array. */
  public void repack(int[] label, LabelPacking other, int[] into, int start) {
    if (equals(other)) {
      System.arraycopy(label, 0, into, start, label[0]);
      return;
    }
    into[start] = lengthOf(label, other);
    for (int from = 1, to = start + 1;
        from < label[0];
        from += other.intsPerEntry, to += intsPerEntry) {
      put(into, to, other.hub(label, from), other.distance(label, from));
    }
  }

  /**
   * Whether the label has a hub h for which {@code table[h]} plus the label's distance to h is at
   * most the bound.
   */
  public boolean covers(int[] label, long[] table, long bound) {
    int end = label[0];
    if (intsPerEntry == 1) {
      int mask = (1 << shift) - 1;
      for (int at = 1; at < end; at++) {
        if (table[label[at] >>> shift] + (label[at] & mask) <= bound) {
          return true;
        }
      }
      return false;
    }
    for (int at = 1; at < end; at += intsPerEntry) {
      if (table[label[at]] + distance(label, at) <= bound) {
        return true;
      }
    }
    return false;
  }

  /** The least sum over the common hubs of two labels, or {@link ArcLengths#UNREACHABLE}. */
  public long query(int[] a, int aStart, int[] b, int bStart) {
    if (intsPerEntry == 1) {
      return queryFromBothEnds(a, aStart, b, bStart);
    }
    long least = ArcLengths.UNREACHABLE;
    int aEnd = aStart + a[aStart];
    int bEnd = bStart + b[bStart];
    for (int i = aStart + 1, j = bStart + 1; i < aEnd && j < bEnd; ) {
      int order = a[i] - b[j];
      if (order == 0) {
        least = Math.min(least, distance(a, i) + distance(b, j));
      }
      i += intsPerEntry & ((order - 1) >> 31);
      j += intsPerEntry & (~order >> 31);
    }
    return least;
  }

  /**
   * Each step of a merge depends on the one before. So two merges run at once, from the two ends,
   * and without branches.
   */
  private long queryFromBothEnds(int[] a, int aStart, int[] b, int bStart) {
    int mask = (1 << shift) - 1;
    int least = Integer.MAX_VALUE;
    int aLast = aStart + a[aStart] - 1;
    int bLast = bStart + b[bStart] - 1;
    for (int i = aStart + 1, j = bStart + 1; i <= aLast && j <= bLast; ) {
      int aLow = a[i];
      int bLow = b[j];
      int aHigh = a[aLast];
      int bHigh = b[bLast];
      least = Math.min(least, Math.min(sum(aLow, bLow, mask), sum(aHigh, bHigh, mask)));
      i += hubAtMost(aLow, bLow, mask);
      j += hubAtMost(bLow, aLow, mask);
      aLast -= hubAtMost(bHigh, aHigh, mask);
      bLast -= hubAtMost(aHigh, bHigh, mask);
    }
    return least == Integer.MAX_VALUE ? ArcLengths.UNREACHABLE : least;
  }

  /** The distances of two one-int entries, or the largest int if their hubs differ. */
  private static int sum(int x, int y, int mask) {
    return ((x & mask) + (y & mask)) | (((mask - (x ^ y)) >> 31) >>> 1);
  }

  /** 1 if the hub of the first one-int entry is at most that of the second, or else 0. */
  private static int hubAtMost(int x, int y, int mask) {
    return (x + ~(y | mask)) >>> 31;
  }
}
