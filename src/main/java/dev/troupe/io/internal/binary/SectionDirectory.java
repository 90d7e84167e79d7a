package dev.troupe.io.internal.binary;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * Reads and writes the parts of a {@link PagedFile} around its data: the header, the list of
 * sections, and the trailer.
 */
record SectionDirectory(List<Section> sections) {
  record Section(int id, long start, long bytes, int[] checksums) {}

  /**
   * The bytes 0x89, "TROUPE" and a line feed. Transferring the file in text mode changes them, so
   * that damage is detected.
   */
  static final long MAGIC = 0x0A4550554F525489L;

  static final int HEADER_BYTES = 16;
  static final int TRAILER_BYTES = 16;
  private static final int ENTRY_BYTES = 20;

  Optional<Section> find(int id) {
    return sections.stream().filter(section -> section.id() == id).findFirst();
  }

  static byte[] header(FileKind kind) {
    return buffer(new byte[HEADER_BYTES])
        .putLong(MAGIC)
        .putInt(kind.tag)
        .putInt(kind.version)
        .array();
  }

  byte[] bytes() {
    byte[] bytes =
        new byte[sections.stream().mapToInt(s -> ENTRY_BYTES + 4 * s.checksums().length).sum()];
    ByteBuffer entries = buffer(bytes);
    for (Section section : sections) {
      entries.putInt(section.id()).putLong(section.start()).putLong(section.bytes());
      Arrays.stream(section.checksums()).forEach(entries::putInt);
    }
    return bytes;
  }

  /** Writes the directory and the trailer, which follow the last section. */
  void write(FileKind kind, OutputStream out) throws IOException {
    byte[] bytes = bytes();
    out.write(bytes);
    out.write(
        buffer(new byte[TRAILER_BYTES])
            .putInt(bytes.length)
            .putInt(checksum(buffer(header(kind)), buffer(bytes)))
            .putLong(MAGIC)
            .array());
  }

  static SectionDirectory read(PagedFile file, FileKind kind) throws IOException {
    file.require(file.size() >= HEADER_BYTES + TRAILER_BYTES, "it ends too soon");
    ByteBuffer header = file.readUnverified(0, HEADER_BYTES);
    checkKind(file, kind, header.getInt(8), header.getInt(12));
    ByteBuffer trailer = file.readUnverified(file.size() - TRAILER_BYTES, TRAILER_BYTES);
    int bytes = trailer.getInt(0);
    long start = file.size() - TRAILER_BYTES - bytes;
    file.require(trailer.getLong(8) == MAGIC, "its end is missing");
    file.require(
        bytes >= 0
            && bytes <= (1 << 16) + file.size() / (PagedFile.PAGE_BYTES / 4)
            && start >= HEADER_BYTES,
        "wrong size of the directory");
    ByteBuffer entries = file.readUnverified(start, bytes);
    file.require(
        checksum(header, entries) == trailer.getInt(4), "wrong checksum for the directory");
    return parse(file, entries, start);
  }

  private static void checkKind(PagedFile file, FileKind kind, int tag, int version) {
    if (tag != kind.tag) {
      throw file.error(
          "this is not "
              + kind.description
              + Arrays.stream(FileKind.values())
                  .filter(other -> other.tag == tag)
                  .map(other -> ", but " + other.description)
                  .findFirst()
                  .orElse(""));
    }
    if (version > kind.version) {
      throw file.error(
          "this has format version %d, and this Troupe reads up to version %d; use a newer Troupe"
              .formatted(version, kind.version));
    }
  }

  private static SectionDirectory parse(PagedFile file, ByteBuffer entries, long sectionsEnd) {
    List<Section> sections = new ArrayList<>();
    for (long next = HEADER_BYTES; entries.hasRemaining(); ) {
      file.require(entries.remaining() >= ENTRY_BYTES, "the directory ends too soon");
      int id = entries.getInt();
      file.require(entries.getLong() == next, "a section is out of place");
      long length = entries.getLong();
      int pages = PagedFile.pages(length);
      file.require(
          length >= 0 && length <= sectionsEnd - next && entries.remaining() / 4 >= pages,
          "a section is too long");
      sections.add(
          new Section(
              id, next, length, IntStream.generate(entries::getInt).limit(pages).toArray()));
      next += length;
    }
    return new SectionDirectory(sections);
  }

  private static int checksum(ByteBuffer header, ByteBuffer entries) {
    CRC32C checksum = new CRC32C();
    checksum.update(header.duplicate());
    checksum.update(entries.duplicate());
    return (int) checksum.getValue();
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
