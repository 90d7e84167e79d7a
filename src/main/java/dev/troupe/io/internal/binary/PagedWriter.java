package dev.troupe.io.internal.binary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** Writes the sections of a {@link PagedFile}, one after another and in one pass. */
public final class PagedWriter {
  @FunctionalInterface
  private interface Filler {
    void fill(ByteBuffer page, int from, int count);
  }

  private final OutputStream out;
  private final ByteBuffer page =
      ByteBuffer.allocate(PagedFile.PAGE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final FileKind kind;
  private final List<SectionDirectory.Section> sections = new ArrayList<>();
  private final IntArrayList checksums = new IntArrayList();
  private long position;
  private long sectionStart;
  private int section = -1;

  public PagedWriter(OutputStream out, FileKind kind) throws IOException {
    this.out = out;
    this.kind = kind;
    out.write(SectionDirectory.header(kind));
    position = SectionDirectory.HEADER_BYTES;
  }

  /**
   * Ends the previous section and starts a new one. All values in a section must be of one type.
   */
  public PagedWriter section(int id) throws IOException {
    endSection();
    section = id;
    sectionStart = position;
    return this;
  }

  public void put(byte[] values) throws IOException {
    put(values.length, 1, (into, from, count) -> into.duplicate().put(values, from, count));
  }

  public void put(int[] values) throws IOException {
    put(
        values.length,
        Integer.BYTES,
        (into, from, count) -> into.asIntBuffer().put(values, from, count));
  }

  public void put(long[] values) throws IOException {
    put(
        values.length,
        Long.BYTES,
        (into, from, count) -> into.asLongBuffer().put(values, from, count));
  }

  public void put(double[] values) throws IOException {
    put(
        values.length,
        Double.BYTES,
        (into, from, count) -> into.asDoubleBuffer().put(values, from, count));
  }

  /** Writes each {@code int} as a {@code long}, because files store offsets in 64 bits. */
  public void putAsLongs(int[] values) throws IOException {
    put(
        values.length,
        Long.BYTES,
        (into, from, count) -> {
          for (int i = 0; i < count; i++) {
            into.putLong(into.position() + Long.BYTES * i, values[from + i]);
          }
        });
  }

  /** Writes the directory and the trailer. */
  public void finish() throws IOException {
    endSection();
    new SectionDirectory(sections).write(kind, out);
  }

  private void put(int length, int width, Filler filler) throws IOException {
    for (int from = 0; from < length; ) {
      int count = Math.min(length - from, page.remaining() / width);
      filler.fill(page, from, count);
      page.position(page.position() + count * width);
      from += count;
      if (!page.hasRemaining()) {
        flushPage();
      }
    }
  }

  private void endSection() throws IOException {
    if (page.position() > 0) {
      flushPage();
    }
    if (section >= 0) {
      sections.add(
          new SectionDirectory.Section(
              section, sectionStart, position - sectionStart, checksums.toIntArray()));
      checksums.clear();
    }
  }

  private void flushPage() throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(page.array(), 0, page.position());
    checksums.add((int) checksum.getValue());
    out.write(page.array(), 0, page.position());
    position += page.position();
    page.clear();
  }
}
