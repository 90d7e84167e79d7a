package dev.troupe.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Text that is UTF-8 if it can be, and else Windows-1252. */
public final class TextEncodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextEncodings() {}

  public static String decode(byte[] text, int from, int to) {
    return isUtf8(text, from, to)
        ? new String(text, from, to - from, UTF_8)
        : windows1252(text, from, to);
  }

  public static boolean isUtf8(byte[] text, int from, int to) {
    int i = from;
    while (i < to && text[i] >= 0) {
      i++;
    }
    return i == to
        || !UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(text, i, to - i), CharBuffer.allocate(to - i), true)
            .isError();
  }

  /** As browsers decode it: the five unassigned bytes stay distinct, as control characters. */
  public static String windows1252(byte[] text, int from, int to) {
    char[] chars = new String(text, from, to - from, WINDOWS_1252).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '\uFFFD') {
        chars[i] = (char) Byte.toUnsignedInt(text[from + i]);
      }
    }
    return new String(chars);
  }
}
