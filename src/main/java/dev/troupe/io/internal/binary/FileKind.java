package dev.troupe.io.internal.binary;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The kinds of paged file, each with the format version that this Troupe writes. */
public enum FileKind {
  GRAPH("GRPH", "a .tgraph file", 3),
  INDEX("INDX", "an index", 3);

  final int tag;
  final String description;
  final int version;

  FileKind(String tag, String description, int version) {
    this.tag = ByteBuffer.wrap(tag.getBytes(US_ASCII)).order(ByteOrder.LITTLE_ENDIAN).getInt();
    this.description = description;
    this.version = version;
  }

  /** Whether a file that begins with these bytes claims to be of this kind. */
  public boolean isClaimedBy(byte[] head) {
    return PagedFile.isPaged(head)
        && head.length >= Long.BYTES + Integer.BYTES
        && ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(Long.BYTES) == tag;
  }
}
