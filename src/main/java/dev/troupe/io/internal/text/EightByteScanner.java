package dev.troupe.io.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Scans text eight bytes at a time, by loading them into a {@code long} (a word) with the first
 * character in the lowest byte.
 */
public final class EightByteScanner {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private EightByteScanner() {}

  static long word(byte[] text, int at) {
    return (long) WORD.get(text, at);
  }

  /**
   * Counts the ASCII digits at the start of a word. The XOR maps digits to the bytes 0 to 9, and
   * adding 0x76 sets the top bit of any larger byte.
   */
  static int leadingDigits(long word) {
    long values = word ^ 0x3030303030303030L;
    long others = ((values + 0x7676767676767676L) | values) & 0x8080808080808080L;
    return Long.numberOfTrailingZeros(others) >>> 3;
  }

  /**
   * Parses the first one to eight digits of a word. Adjacent digits are combined in three steps:
   * into numbers of two digits, then four, then eight.
   */
  static int value(long word, int digits) {
    long v = (word << (64 - 8 * digits)) & 0x0F0F0F0F0F0F0F0FL;
    v = (v * 10 + (v >>> 8)) & 0x00FF00FF00FF00FFL;
    v = (v * 100 + (v >>> 16)) & 0x0000FFFF0000FFFFL;
    return (int) (v * 10000 + (v >>> 32));
  }

  public static boolean contains(byte[] text, int from, int to, byte wanted) {
    long pattern = 0x0101010101010101L * Byte.toUnsignedLong(wanted);
    int at = from;
    for (; at + 8 <= to; at += 8) {
      long difference = word(text, at) ^ pattern;
      if (((difference - 0x0101010101010101L) & ~difference & 0x8080808080808080L) != 0) {
        return true;
      }
    }
    while (at < to && text[at] != wanted) {
      at++;
    }
    return at < to;
  }

  static boolean endsLine(byte c) {
    return c == '\n' || c == '\r';
  }
}
