package dev.troupe.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.troupe.internal.TextEncodings;
import dev.troupe.io.internal.stream.UnpackedInput;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Decodes input as UTF-8, and any byte that is not valid UTF-8 as Windows-1252. It serves the
 * formats that are parsed as characters and not as bytes.
 */
public final class MixedEncodingReader extends Reader {
  private final UnpackedInput input;
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private final byte[] buffer = new byte[1 << 14];
  private final ByteBuffer bytes = ByteBuffer.wrap(buffer).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(buffer.length).limit(0);
  private boolean ended;

  public MixedEncodingReader(UnpackedInput input) {
    this.input = input;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    while (!chars.hasRemaining() && !ended) {
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, from, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() {}

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = input.read(buffer, bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(TextEncodings.windows1252(new byte[] {bytes.get()}, 0, 1));
    }
    chars.flip();
  }
}
