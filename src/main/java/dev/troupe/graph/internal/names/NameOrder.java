package dev.troupe.graph.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Compares names in vertex order, directly on their UTF-8 bytes. Those sort in the same order as
 * the code points.
 */
public final class NameOrder {
  private NameOrder() {}

  /**
   * The value of a name that is a plain integer, or else -1. A plain integer is a non-negative
   * {@code int} exactly as Java prints it, so its text need not be stored: "7" is one, "007" and
   * "+7" are not.
   */
  public static int plainInteger(byte[] text, int from, int to) {
    int length = to - from;
    if (length == 0 || length > 10 || (length > 1 && text[from] == '0')) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value <= Integer.MAX_VALUE ? (int) value : -1;
  }

  /**
   * The value of a name that is a {@code long} exactly as Java prints it, or else 0. The least
   * {@code long} is left out.
   */
  static long plainLong(byte[] text, int from, int to) {
    int first = from < to && text[from] == '-' ? from + 1 : from;
    if (first == to || to - first > 19 || text[first] == '0') {
      return 0;
    }
    long value = 0;
    for (int i = first; i < to; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return 0;
      }
      value = 10 * value + digit;
    }
    return value < 0 ? 0 : first == from ? value : -value;
  }

  static boolean isPlainLong(byte[] text, int from, int to) {
    return plainLong(text, from, to) != 0
        || plainInteger(text, from, to) == 0
        || new String(text, from, to - from, UTF_8).equals(Long.toString(Long.MIN_VALUE));
  }

  static int plainInteger(String name) {
    byte[] text = name.getBytes(UTF_8);
    return plainInteger(text, 0, text.length);
  }

  /** Whether the text is an optional sign followed by one or more digits, however many. */
  public static boolean isInteger(byte[] text, int from, int to) {
    int first = from < to && isSign(text[from]) ? from + 1 : from;
    for (int i = first; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return false;
      }
    }
    return first < to;
  }

  /** Compares two names, which must be integers if the order is numeric. */
  public static int compare(
      boolean numeric, byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int order = numeric ? compareValues(a, aFrom, aTo, b, bFrom, bTo) : 0;
    return order != 0 ? order : Arrays.compareUnsigned(a, aFrom, aTo, b, bFrom, bTo);
  }

  private static int compareValues(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int aFirst = firstSignificant(a, aFrom, aTo);
    int bFirst = firstSignificant(b, bFrom, bTo);
    int aSign = a[aFrom] == '-' ? -1 : 1;
    int bSign = b[bFrom] == '-' ? -1 : 1;
    int bySize = Integer.compare(aSign * (aTo - aFirst), bSign * (bTo - bFirst));
    return bySize != 0 ? bySize : aSign * Arrays.compare(a, aFirst, aTo, b, bFirst, bTo);
  }

  private static int firstSignificant(byte[] text, int from, int to) {
    int i = isSign(text[from]) ? from + 1 : from;
    while (i < to && text[i] == '0') {
      i++;
    }
    return i;
  }

  private static boolean isSign(byte c) {
    return c == '-' || c == '+';
  }
}
