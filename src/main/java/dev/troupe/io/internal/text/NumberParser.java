package dev.troupe.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Parses numbers, where possible directly from bytes and without making a string. */
public final class NumberParser {
  private static final long CAP = 1_000_000_000_000_000_000L;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?inf(inity)?");

  private NumberParser() {}

  static long natural(byte[] text, int from, int to) {
    long value = 0;
    for (int i = from; i < to; i++) {
      int digit = text[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value >= CAP / 10 ? CAP : 10 * value + digit;
    }
    return value;
  }

  /** The nearest double, or NaN if the text is no number. */
  public static double parse(String text) {
    if (DECIMAL.matcher(text).matches()) {
      return Double.parseDouble(text);
    }
    if (spellsInfinity(text)) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return Double.NaN;
  }

  /**
   * Whether the text is a word for infinity, as opposed to a number that is too large for a double.
   */
  public static boolean spellsInfinity(String text) {
    return INFINITE.matcher(text).matches();
  }

  static double parse(byte[] text, int from, int to, boolean decimalComma) {
    long digits = 0;
    int point = -1;
    boolean simple = to - from <= EXACT_DIGITS;
    for (int i = from; simple && i < to; i++) {
      byte c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else {
        simple = point < 0 && to - from > 1 && (c == '.' || (c == ',' && decimalComma));
        point = i;
      }
    }
    if (simple) {
      // Both operands are exact, so the quotient is correctly rounded.
      return point < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[to - point - 1];
    }
    String field = new String(text, from, to - from, ISO_8859_1);
    return parse(decimalComma ? field.replace(',', '.') : field);
  }
}
