package dev.troupe.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Formats names, counts and lists for messages to the user. */
public final class MessageText {
  private static final int LONGEST_QUOTE = 80;

  private MessageText() {}

  /** A user's text in quotes, cut short and without the characters that steer a terminal. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown =
        cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** The text with its control characters spelled out. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** A count with its noun, whose plural ends in s: "1 edge", "1,024 edges". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String one, String many) {
    return number(count) + " " + (count == 1 ? one : many);
  }

  public static String vertices(long count) {
    return count(count, "vertex", "vertices");
  }

  public static String graph(int vertices, long edges, boolean directed) {
    return vertices(vertices) + ", " + count(edges, directed ? "directed edge" : "undirected edge");
  }

  /** The first few items as a list in a sentence: "a, b and c", or "a, b and 5 more". */
  public static String list(List<String> items, int most) {
    List<String> shown = new ArrayList<>(items.subList(0, Math.min(items.size(), most)));
    if (items.size() > most) {
      shown.add(number((long) items.size() - most) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Digits in groups of three. */
  public static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  public static String megabytes(long bytes) {
    return number((bytes + (1 << 20) - 1) >> 20) + " MB";
  }

  public static String outOfMemory() {
    return "out of memory in a heap of " + megabytes(Heap.maxBytes());
  }

  /** A finite number that reads back to the same value, without a needless fraction. */
  public static String decimal(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 0x1p63;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }
}
