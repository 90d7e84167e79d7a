package dev.troupe.exf.internal;

/**
 * Signed numbers of up to 128 bits, end to end in an array of words, to be written or read in
 * order.
 */
final class PackedNumbers {
  private final long[] words;
  private long position;

  PackedNumbers(long[] words) {
    this.words = words;
  }

  /** An array for this many bits. It has a spare long, so that every access can touch two. */
  static long[] allocate(long bits) {
    return new long[Math.toIntExact(bits / Long.SIZE + 2)];
  }

  /** Appends the lowest 1 to 128 bits of a number. */
  void write(long low, long high, int width) {
    if (width > Long.SIZE) {
      write(low, Long.SIZE);
      write(high, width - Long.SIZE);
    } else {
      write(low, width);
    }
  }

  /** The low word of the next number. {@link #readHigh} must follow. */
  long readLow(int width) {
    return read(Math.min(width, Long.SIZE));
  }

  long readHigh(long low, int width) {
    return width > Long.SIZE ? read(width - Long.SIZE) : low >> 63;
  }

  private void write(long value, int width) {
    long bits = value & (-1L >>> (Long.SIZE - width));
    int at = (int) (position >>> 6);
    int shift = (int) position & 63;
    words[at] |= bits << shift;
    words[at + 1] = bits >>> 1 >>> (63 - shift);
    position += width;
  }

  private long read(int width) {
    int at = (int) (position >>> 6);
    int shift = (int) position & 63;
    long bits = (words[at] >>> shift) | (words[at + 1] << 1 << (63 - shift));
    position += width;
    return bits << (Long.SIZE - width) >> (Long.SIZE - width);
  }
}
