package dev.troupe.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.internal.MessageText;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output that prints integers without making strings. */
public final class TextOutput {
  private static final int LONGEST_NUMBER = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public TextOutput(OutputStream out) {
    this.out = out;
  }

  /** Writes one ASCII character. */
  public TextOutput put(char c) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) c;
    return this;
  }

  public TextOutput put(String text) throws IOException {
    return put(text.getBytes(UTF_8));
  }

  public TextOutput put(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  /** Writes a number that is not negative. */
  public TextOutput natural(long value) throws IOException {
    makeRoom(LONGEST_NUMBER);
    int digits = 1;
    for (long bound = 10; digits < 19 && bound <= value; bound *= 10) {
      digits++;
    }
    long rest = value;
    for (int at = size + digits - 1; at >= size; at--, rest /= 10) {
      buffer[at] = (byte) ('0' + rest % 10);
    }
    size += digits;
    return this;
  }

  public TextOutput decimal(double value) throws IOException {
    return put(MessageText.decimal(value));
  }

  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  private void makeRoom(int bytes) throws IOException {
    if (size + bytes > buffer.length) {
      flush();
    }
  }
}
