package dev.troupe.io.internal.stream;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of all members of a gzip file, one after the other. Zeros may follow the last, as
 * tapes and some servers add them; any other bytes there are an error.
 */
final class GzipMembers extends InputStream {
  private final InputStream packed;
  private @Nullable InputStream member;

  /**
   * The stream must support {@link InputStream#mark}, so that a member is not read beyond its end.
   */
  GzipMembers(InputStream packed) throws IOException {
    this.packed = packed;
    member = nextMember();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    while (member != null) {
      int count = member.read(into, from, length);
      if (count >= 0) {
        return count;
      }
      member = nextMember();
    }
    return -1;
  }

  @Override
  public void close() throws IOException {
    packed.close();
  }

  private @Nullable InputStream nextMember() throws IOException {
    int first = 0;
    while (first == 0) {
      packed.mark(1);
      first = packed.read();
    }
    if (first < 0) {
      return null;
    }
    packed.reset();
    return GzipCompressorInputStream.builder().setInputStream(packed).get();
  }
}
