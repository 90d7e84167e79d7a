package dev.troupe.io.internal.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * Removes byte-order marks, and turns UTF-16, or an encoding that the user has named, into UTF-8.
 */
final class ByteOrderMarks {
  private ByteOrderMarks() {}

  static InputStream toUtf8(InputStream in, byte[] head, Optional<Charset> named)
      throws IOException {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 6));
    if (start.startsWith("efbbbf")) {
      // Some tools add a byte-order mark to a file that already has one.
      in.readNBytes(start.equals("efbbbfefbbbf") ? 6 : 3);
      return in;
    }
    if (start.startsWith("feff") || (start.startsWith("fffe") && !start.startsWith("fffe0000"))) {
      return transcode(in, StandardCharsets.UTF_16);
    }
    if (named.isPresent()) {
      return transcode(in, named.get());
    }
    if (start.matches("([0-7][0-9a-f](?<!00)00){3}")) {
      return transcode(in, StandardCharsets.UTF_16LE);
    }
    return start.matches("(00[0-7][0-9a-f](?<!00)){3}")
        ? transcode(in, StandardCharsets.UTF_16BE)
        : in;
  }

  private static InputStream transcode(InputStream in, Charset charset) throws IOException {
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, charset.newDecoder()))
        .setCharset(UTF_8)
        .get();
  }
}
