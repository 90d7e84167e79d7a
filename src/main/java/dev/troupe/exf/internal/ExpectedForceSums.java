package dev.troupe.exf.internal;

import dev.troupe.internal.Bitmaps;
import dev.troupe.internal.Prefetch;
import dev.troupe.internal.slicing.Coroutine;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For each seed, T = Σd and S = Σ d ln d over its ways, from which ExF = ln T − S / T. Both take
 * 128 bits: T passes 64 at a hub of two million.
 */
public final class ExpectedForceSums {
  /**
   * The sums of some seeds. Seeds are grouped by 64, and each group's sums take only as many bits
   * as its largest needs. That wastes little, because the seeds of a group have similar degrees.
   *
   * @param groups the groups that have a member, ascending
   * @param members for each of those, a bit per seed
   * @param widths for each of those, the bits of a T and the bits of an S, without the sign
   * @param sums T and S of each member, as {@link PackedNumbers}
   */
  public record PartialSums(int[] groups, long[] members, byte[] widths, long[] sums) {}

  private static final int WORDS = 4;

  /** A page takes 256 KB, so it fits anywhere in a heap that is nearly full. */
  private static final int PAGE_BITS = 13;

  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  /** For each slot: T low, T high, S low and S high. */
  private final long[][] pages;

  private final long[] touched;

  /** The slot of each touched seed, or null if a seed's slot is its own number. */
  private final int @Nullable [] slots;

  private int usedSlots;

  /** Sums that take 32 bytes for every vertex. */
  public ExpectedForceSums(int vertices) {
    this(vertices, null);
    Arrays.setAll(
        pages, p -> new long[WORDS * Math.min(PAGE_MASK + 1, vertices - (p << PAGE_BITS))]);
  }

  private ExpectedForceSums(int vertices, int @Nullable [] slots) {
    pages = new long[(vertices >>> PAGE_BITS) + 1][];
    touched = Bitmaps.empty(vertices);
    this.slots = slots;
  }

  /**
   * Slightly slower sums that take 4 bytes for every vertex, and 32 only for each that is touched
   * between two drains.
   */
  static ExpectedForceSums sparse(int vertices) {
    return new ExpectedForceSums(vertices, new int[vertices]);
  }

  void add(int seed, long t, long s) {
    add(seed, t, t >> 63, s, s >> 63);
  }

  void add(int seed, long tLow, long tHigh, long sLow, long sHigh) {
    if (slots != null && !Bitmaps.get(touched, seed)) {
      slots[seed] = takeSlot();
    }
    int slot = slotOf(seed);
    long[] page = pages[slot >>> PAGE_BITS];
    int at = WORDS * (slot & PAGE_MASK);
    page[at + 1] += tHigh + carry(page[at], tLow);
    page[at] += tLow;
    page[at + 3] += sHigh + carry(page[at + 2], sLow);
    page[at + 2] += sLow;
    Bitmaps.set(touched, seed);
  }

  /**
   * Reads the sums of some seeds in one loop, so that the cache misses overlap. Sparse sums lie
   * close together anyway.
   */
  void prefetch(int[] seeds, int from, int to) {
    long loaded = 0;
    for (int i = from; slots == null && i < to; i++) {
      long[] page = pages[seeds[i] >>> PAGE_BITS];
      int at = WORDS * (seeds[i] & PAGE_MASK);
      loaded += page[at] + page[at + WORDS - 1];
    }
    Prefetch.keep(loaded);
  }

  public void add(PartialSums partial) {
    PackedNumbers bits = new PackedNumbers(partial.sums());
    for (int i = 0; i < partial.groups().length; i++) {
      addGroup(
          partial.groups()[i],
          partial.members()[i],
          partial.widths()[2 * i] + 1,
          partial.widths()[2 * i + 1] + 1,
          bits);
    }
  }

  /** Hands over all that was added, and starts again from zero. */
  public PartialSums drain() {
    int[] groups =
        IntStream.range(0, touched.length).filter(group -> touched[group] != 0).toArray();
    long[] members = new long[groups.length];
    byte[] widths = new byte[2 * groups.length];
    long size = 0;
    for (int i = 0; i < groups.length; i++) {
      members[i] = touched[groups[i]];
      widths[2 * i] = width(groups[i], 0);
      widths[2 * i + 1] = width(groups[i], 2);
      size += Long.bitCount(members[i]) * (widths[2 * i] + widths[2 * i + 1] + 2L);
      Coroutine.checkpoint(Long.bitCount(members[i]));
    }
    long[] sums = PackedNumbers.allocate(size);
    PackedNumbers bits = new PackedNumbers(sums);
    for (int i = 0; i < groups.length; i++) {
      drainGroup(groups[i], widths[2 * i] + 1, widths[2 * i + 1] + 1, bits);
      Coroutine.checkpoint(Long.bitCount(members[i]));
    }
    usedSlots = 0;
    return new PartialSums(groups, members, widths, sums);
  }

  /**
   * The Expected Force of a seed, once every centre has been added. The sums must not be sparse.
   */
  public double force(int seed, EntropyTable entropy) {
    long[] page = pages[seed >>> PAGE_BITS];
    int at = WORDS * (seed & PAGE_MASK);
    if ((page[at + 1] | page[at + 3]) == 0 && entropy.isSingleWay(page[at], page[at + 2])) {
      return 0;
    }
    double t = toDouble(page[at], page[at + 1]);
    double s = Math.scalb(toDouble(page[at + 2], page[at + 3]), -entropy.fractionBits());
    return Math.max(0, StrictMath.log(t) - s / t);
  }

  /** The bit that adding two words as unsigned numbers carries out. */
  static long carry(long a, long b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 63;
  }

  private void addGroup(int group, long members, int tWidth, int sWidth, PackedNumbers bits) {
    for (long rest = members; rest != 0; rest &= rest - 1) {
      long tLow = bits.readLow(tWidth);
      long tHigh = bits.readHigh(tLow, tWidth);
      long sLow = bits.readLow(sWidth);
      add(firstOf(group, rest), tLow, tHigh, sLow, bits.readHigh(sLow, sWidth));
    }
  }

  private void drainGroup(int group, int tWidth, int sWidth, PackedNumbers bits) {

    for (long rest = touched[group]; rest != 0; rest &= rest - 1) {
      int slot = slotOf(firstOf(group, rest));
      long[] page = pages[slot >>> PAGE_BITS];
      int at = WORDS * (slot & PAGE_MASK);
      bits.write(page[at], page[at + 1], tWidth);
      bits.write(page[at + 2], page[at + 3], sWidth);
      for (int word = 0; word < WORDS; word++) {
        page[at + word] = 0;
      }
    }
    touched[group] = 0;
  }

  /**
   * The bits, without the sign, that hold the sum at this word for every touched seed of a group.
   */
  private byte width(int group, int word) {

    long low = 0;
    long high = 0;
    for (long rest = touched[group]; rest != 0; rest &= rest - 1) {
      int slot = slotOf(firstOf(group, rest));
      long[] page = pages[slot >>> PAGE_BITS];
      int at = WORDS * (slot & PAGE_MASK) + word;
      long sign = page[at + 1] >> 63;
      low |= page[at] ^ sign;
      high |= page[at + 1] ^ sign;
    }
    return (byte)
        (high != 0 ? 128 - Long.numberOfLeadingZeros(high) : 64 - Long.numberOfLeadingZeros(low));
  }

  private int slotOf(int seed) {
    return slots == null ? seed : slots[seed];
  }

  private int takeSlot() {
    if (pages[usedSlots >>> PAGE_BITS] == null) {
      pages[usedSlots >>> PAGE_BITS] =
          new long[WORDS * Math.min(PAGE_MASK + 1, Long.SIZE * touched.length)];
    }
    return usedSlots++;
  }

  /** The first of some members of a group. */
  private static int firstOf(int group, long members) {
    return (group << 6) + Long.numberOfTrailingZeros(members);
  }

  private static double toDouble(long low, long high) {
    return (double) high * 0x1p64 + ((double) (low >>> 32) * 0x1p32 + (double) (low & 0xFFFFFFFFL));
  }
}
